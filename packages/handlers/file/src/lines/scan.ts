// Finds the lines in the bytes of a file.
import type { DiskFile } from '../disk/disk-file';
import type { Contents } from './block-cache';
import { type Block, BLOCK_SIZE } from './block-index';
import type { Separator } from './separator';

const SCRATCH = Buffer.alloc(BLOCK_SIZE);

const windowAt = (file: DiskFile, offset: number) => file.read(offset, SCRATCH.subarray(0, file.size - offset));

/** The block that starts at an offset. A last line with no separator is measured as if it had one. */
export function scanBlock(file: DiskFile, separator: Separator, offset: number): Block {
  const bytes = windowAt(file, offset);
  let lines = 0;
  let size = 0;
  for (let end = separator.endAfter(bytes, 0); end > 0; end = separator.endAfter(bytes, end)) {
    lines++;
    size = end;
  }
  if (lines > 0) return { lines, size, single: false };
  return { lines: 1, size: endOfLongLine(file, separator, offset) - offset, single: true };
}

function endOfLongLine(file: DiskFile, separator: Separator, start: number): number {
  // The windows overlap, since a separator may lie across the edge of one.
  const step = BLOCK_SIZE - (separator.bytes.length - 1);
  for (let offset = start; offset < file.size; offset += step) {
    const end = separator.endAfter(windowAt(file, offset), 0);
    if (end > 0) return offset + end;
  }
  return file.size + separator.bytes.length;
}

/** Reads a block. It gives `undefined` if the bytes there are no longer such a block. */
export function readBlock(file: DiskFile, separator: Separator, offset: number, block: Block): Contents | undefined {
  const bytes = Buffer.allocUnsafeSlow(block.size);
  const stored = Math.min(block.size, file.size - offset);
  file.read(offset, bytes.subarray(0, stored));
  if (stored < block.size) bytes.set(separator.bytes, stored);
  if (block.single) {
    const isEnded = separator.endAfter(bytes, block.size - separator.bytes.length) > 0;
    return isEnded ? { bytes, starts: Uint32Array.of(0, block.size) } : undefined;
  }
  const starts = new Uint16Array(block.lines + 1);
  for (let line = 0; line < block.lines; line++) {
    const end = separator.endAfter(bytes, starts[line]);
    if (end < 0) return undefined;
    starts[line + 1] = end;
  }
  return starts[block.lines] === block.size ? { bytes, starts } : undefined;
}
