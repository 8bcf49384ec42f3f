/** The most bytes in a block of several lines. */
export const BLOCK_SIZE = 2 ** 14;

/** A run of whole lines. A block never changes: when its bytes do, another takes its place. */
export interface Block {
  readonly lines: number;
  readonly size: number;
  /**
   * It is one line, and is not searched for separators: a line that is longer than BLOCK_SIZE, a last line with no
   * separator, or a line that was stored with a separator inside it.
   */
  readonly single: boolean;
}

/** The start of a line. */
export interface Position {
  readonly line: number;
  readonly offset: number;
}

export interface PlacedBlock extends Position {
  readonly block: Block;
}

/** Adds a block to a list, as part of the last one if they fit together. Says whether the list is longer. */
export function addBlock(blocks: Block[], block: Block): boolean {
  const last = blocks.at(-1);
  if (!last || last.single || block.single || last.size + block.size > BLOCK_SIZE) {
    blocks.push(block);
    return true;
  }
  blocks[blocks.length - 1] = { lines: last.lines + block.lines, size: last.size + block.size, single: false };
  return false;
}

/** Where each block of a file starts, as far as it has been read. An entry for each line could outgrow the file. */
export class BlockIndex {
  lines = 0;
  size = 0;
  readonly #blocks: Block[] = [];
  readonly #firstLines: number[] = [];
  readonly #offsets: number[] = [];

  get end(): Position {
    return { line: this.lines, offset: this.size };
  }

  add(block: Block): void {
    if (addBlock(this.#blocks, block)) {
      this.#firstLines.push(this.lines);
      this.#offsets.push(this.size);
    }
    this.lines += block.lines;
    this.size += block.size;
  }

  /** The block that has a line. */
  find(line: number): PlacedBlock {
    const at = this.#search(line);
    return { block: this.#blocks[at], line: this.#firstLines[at], offset: this.#offsets[at] };
  }

  /** The blocks between two positions, with those at the ends cut to fit. */
  between(start: Position, end: Position): Block[] {
    const found: Block[] = [];
    let { line, offset } = start;
    for (let at = this.#search(line); line < end.line; at++) {
      const block = this.#blocks[at];
      const lines = Math.min(end.line, this.#firstLines[at] + block.lines) - line;
      const size = Math.min(end.offset, this.#offsets[at] + block.size) - offset;
      found.push(lines === block.lines ? block : { lines, size, single: false });
      line += lines;
      offset += size;
    }
    return found;
  }

  /** Puts other blocks in the place of ranges, which are in order and do not overlap. */
  replace(changes: { start: Position; end: Position; blocks: Block[] }[]): void {
    const { start } = changes[0];
    const from = start.line < this.lines ? this.find(start.line) : start;
    const runs = [this.between(from, start)];
    changes.forEach(({ end, blocks }, at) => runs.push(blocks, this.between(end, changes[at + 1]?.start ?? this.end)));
    this.cutAt(from);
    for (const run of runs) for (const block of run) this.add(block);
  }

  /** Forgets the block that starts at a position, and all after it. */
  cutAt({ line, offset }: Position): void {
    if (line === this.lines) return;
    const kept = this.#search(line);
    for (const list of [this.#blocks, this.#firstLines, this.#offsets]) list.length = kept;
    this.lines = line;
    this.size = offset;
  }

  #search(line: number): number {
    let low = 0;
    let high = this.#blocks.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.#firstLines[middle] <= line) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
