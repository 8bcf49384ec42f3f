/** A run of neighbouring entries. It is never empty. */
interface Block<V> {
  entries: Entry<V>[];
  /** The index of its first entry, while the sequence is numbered. */
  start: number;
}

export interface Entry<V> {
  readonly key: string;
  value: V;
  block: Block<V>;
}

const BLOCK_SIZE = 512;

/** So many entries are searched one by one. A Map would be little quicker, and a quarter of a small record's memory. */
const FEW = 12;

/**
 * A Map whose entries also have indexes. They are kept in blocks, so adding or removing one moves only its neighbours,
 * and finding an index after that counts only the blocks.
 */
export class Sequence<V> {
  /** The entries by their keys, once there have been more than a few. Until then they are all in one block. */
  #byKey: Map<string, Entry<V>> | undefined;
  #blocks: Block<V>[] = [];
  #isNumbered = true;

  get size(): number {
    return this.#byKey ? this.#byKey.size : this.#few.length;
  }

  find(key: string): Entry<V> | undefined {
    return this.#byKey ? this.#byKey.get(key) : this.#few.find((entry) => entry.key === key);
  }

  at(index: number): Entry<V> | undefined {
    if (!(index >= 0 && index < this.size)) return undefined;
    const [block, offset] = this.#locate(index);
    return block.entries[offset];
  }

  indexOf(entry: Entry<V>): number {
    this.#number();
    return entry.block.start + entry.block.entries.indexOf(entry);
  }

  /** The entry after this one, or with a step of -1, before it. */
  beside(entry: Entry<V>, step: 1 | -1): Entry<V> | undefined {
    const { entries } = entry.block;
    const offset = entries.indexOf(entry) + step;
    if (offset >= 0 && offset < entries.length) return entries[offset];
    return this.#blocks[this.#blocks.indexOf(entry.block) + step]?.entries.at(step === 1 ? 0 : -1);
  }

  entries(): Entry<V>[] {
    const all = [];
    for (const { entries } of this.#blocks) all.push(...entries);
    return all;
  }

  /** Adds a new key at the end. */
  push(key: string, value: V): void {
    const block = this.#lastWithRoom();
    const entry = { key, value, block };
    block.entries.push(entry);
    if (this.#byKey) this.#byKey.set(key, entry);
    else if (block.entries.length > FEW) this.#byKey = byKey(block.entries);
  }

  /** Moves the last entry to an earlier index. */
  moveLastTo(index: number): void {
    if (index >= this.size - 1) return;
    const entry = this.at(this.size - 1)!;
    const [block, offset] = this.#locate(index);
    this.#detach(entry);
    entry.block = block;
    block.entries.splice(offset, 0, entry);
    if (block.entries.length > BLOCK_SIZE) this.#split(block);
  }

  remove(entry: Entry<V>): void {
    this.#byKey?.delete(entry.key);
    this.#detach(entry);
    // Scattered deletes leave many small blocks.
    if (this.#blocks.length > 2 + (8 * this.size) / BLOCK_SIZE) this.reorder(this.entries());
  }

  /** Takes these entries of its own, in this order, as all that it has. */
  reorder(entries: Entry<V>[]): void {
    this.#blocks = [];
    for (let start = 0; start < entries.length; start += BLOCK_SIZE) {
      this.#blocks.push(blockOf(entries.slice(start, start + BLOCK_SIZE), start));
    }
    this.#isNumbered = true;
    if (entries.length !== this.size) this.#byKey = byKey(entries);
  }

  get #few(): Entry<V>[] {
    return this.#blocks.length > 0 ? this.#blocks[0].entries : [];
  }

  #lastWithRoom(): Block<V> {
    const last = this.#blocks.at(-1);
    if (last && last.entries.length < BLOCK_SIZE) return last;
    const block = blockOf<V>([], this.size);
    // A first push would reserve room for 17 blocks, and most hashes need one.
    if (last) this.#blocks.push(block);
    else this.#blocks = [block];
    return block;
  }

  #detach(entry: Entry<V>): void {
    const { entries } = entry.block;
    if (entries.at(-1) === entry) entries.pop();
    else entries.splice(entries.indexOf(entry), 1);
    if (entries.length === 0) this.#blocks.splice(this.#blocks.lastIndexOf(entry.block), 1);
    this.#isNumbered = false;
  }

  #split(block: Block<V>): void {
    const half = blockOf(block.entries.splice(BLOCK_SIZE / 2), 0);
    this.#blocks.splice(this.#blocks.indexOf(block) + 1, 0, half);
  }

  #locate(index: number): [block: Block<V>, offset: number] {
    const blocks = this.#blocks;
    // The two ends need no numbering, so a queue never pays for it.
    if (index < blocks[0].entries.length) return [blocks[0], index];
    const last = blocks.at(-1)!;
    const lastStart = this.size - last.entries.length;
    if (index >= lastStart) return [last, index - lastStart];
    this.#number();
    let [low, high] = [0, blocks.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (blocks[middle].start <= index) low = middle;
      else high = middle - 1;
    }
    return [blocks[low], index - blocks[low].start];
  }

  #number(): void {
    if (this.#isNumbered) return;
    let start = 0;
    for (const block of this.#blocks) {
      block.start = start;
      start += block.entries.length;
    }
    this.#isNumbered = true;
  }
}

function byKey<V>(entries: Entry<V>[]): Map<string, Entry<V>> {
  return new Map(entries.map((entry) => [entry.key, entry]));
}

function blockOf<V>(entries: Entry<V>[], start: number): Block<V> {
  const block = { entries, start };
  for (const entry of entries) entry.block = block;
  return block;
}
