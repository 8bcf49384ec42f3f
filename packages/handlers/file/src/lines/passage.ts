import { type Bytes, PIECE_SIZE } from '../disk/rewrite';
import { addBlock, type Block, BLOCK_SIZE } from './block-index';
import type { Separator } from './separator';

/** Whole lines, ready to be written: their bytes, and the blocks that they make. */
export interface Passage extends Bytes {
  readonly blocks: Block[];
}

export function blockOf(record: Uint8Array, separator: Separator): Block {
  const single = record.length > BLOCK_SIZE || separator.endAfter(record, 0) < record.length;
  return { lines: 1, size: record.length, single };
}

export function passageOf(records: readonly Uint8Array[], separator: Separator): Passage {
  const blocks: Block[] = [];
  for (const record of records) addBlock(blocks, blockOf(record, separator));
  const bytes = Buffer.concat(records);
  return { blocks, size: bytes.length, pieces: () => [bytes] };
}

/** Empty lines, of which there may be more than memory holds. */
export function blankPassage(lines: number, { bytes: blank }: Separator): Passage {
  const perBlock = Math.floor(BLOCK_SIZE / blank.length);
  const blocks: Block[] = [];
  for (let left = lines; left > 0; left -= perBlock) {
    const taken = Math.min(left, perBlock);
    blocks.push({ lines: taken, size: taken * blank.length, single: false });
  }
  const size = lines * blank.length;
  return {
    blocks,
    size,
    *pieces() {
      const piece = Buffer.alloc(Math.min(size, PIECE_SIZE - (PIECE_SIZE % blank.length)), blank);
      for (let left = size; left > 0; left -= piece.length) yield piece.subarray(0, left);
    },
  };
}
