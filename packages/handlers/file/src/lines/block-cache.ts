import type { Block } from './block-index';

/** A block as it was read. Line `n` of it is from `starts[n]` to `starts[n + 1]`. */
export interface Contents {
  readonly bytes: Uint8Array;
  readonly starts: Uint16Array | Uint32Array;
}

/** What the objects of one entry take. */
const OVERHEAD = 512;

const weightOf = ({ bytes, starts }: Contents) => bytes.length + starts.byteLength + OVERHEAD;

/** The blocks that were read last, the oldest first. */
export class BlockCache {
  readonly #entries = new Map<Block, Contents>();
  #weight = 0;

  constructor(public limit: number) {}

  get(block: Block): Contents | undefined {
    const contents = this.#entries.get(block);
    if (!contents) return undefined;
    this.#entries.delete(block);
    this.#entries.set(block, contents);
    return contents;
  }

  add(block: Block, contents: Contents): void {
    this.#entries.set(block, contents);
    this.#weight += weightOf(contents);
    for (const [oldest, dropped] of this.#entries) {
      if (this.#weight <= this.limit) break;
      this.#entries.delete(oldest);
      this.#weight -= weightOf(dropped);
    }
  }

  clear(): void {
    this.#entries.clear();
    this.#weight = 0;
  }
}
