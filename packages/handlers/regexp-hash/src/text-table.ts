/** One more character of a hash. Bit 5 is ignored, so ASCII letters count the same in either case. */
const extend = (hash: number, code: number) => (Math.imul(hash, 101) + (code | 0x20)) & 0x3fffffff;

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = extend(hash, text.charCodeAt(at));
  return hash;
}

/**
 * Items filed under short texts, so that one pass along a subject finds those whose text may be there. Only a hash of
 * each text is kept: a collision gives an item too many, never one too few.
 */
export class TextTable<T> {
  readonly #shelves = new Map<number, Set<T>>();
  /** How many items have a text of each length, up to the longest. */
  readonly #lengths: number[] = [];

  get isEmpty(): boolean {
    return this.#shelves.size === 0;
  }

  count(text: string): number {
    return this.#shelves.get(hashOf(text))?.size ?? 0;
  }

  add(text: string, item: T): void {
    const hash = hashOf(text);
    this.#shelves.set(hash, (this.#shelves.get(hash) ?? new Set<T>()).add(item));
    while (this.#lengths.length <= text.length) this.#lengths.push(0);
    this.#lengths[text.length]++;
  }

  delete(text: string, item: T): void {
    const hash = hashOf(text);
    const shelf = this.#shelves.get(hash)!;
    shelf.delete(item);
    if (shelf.size === 0) this.#shelves.delete(hash);
    this.#lengths[text.length]--;
  }

  /** Adds to `found` the items of each text that the subject has at `at`. */
  collect(subject: string, at: number, found: Set<T>[]): void {
    const lengths = this.#lengths;
    const longest = Math.min(lengths.length - 1, subject.length - at);
    for (let length = 1, hash = 0; length <= longest; length++) {
      hash = extend(hash, subject.charCodeAt(at + length - 1));
      const shelf = lengths[length] > 0 && this.#shelves.get(hash);
      if (shelf) found.push(shelf);
    }
  }
}
