/**
 * Counts the hits that an LRU cache of every size up to `depth` would have had. A cache of size n holds the top n
 * places of one stack of keys, so a lookup that finds its key at place p is a hit for every size above p.
 */
export class Tuner<K> {
  readonly depth: number;
  /** `undefined` is a place that a delete left empty: caches that reach it have room, and evict nothing to fill it. */
  readonly #stack: (K | undefined)[] = [];
  readonly #hitsAt: number[] = [];
  lookups = 0;

  constructor(depth: number) {
    this.depth = depth;
  }

  lookUp(key: K): void {
    const place = this.#stack.indexOf(key);
    this.lookups++;
    if (place >= 0) this.#hitsAt[place] = this.hitsAt(place) + 1;
  }

  use(key: K): void {
    const stack = this.#stack;
    this.remove(key);
    const gap = stack.indexOf(undefined);
    if (gap >= 0) stack.splice(gap, 1);
    if (stack.unshift(key) > this.depth) stack.pop();
  }

  remove(key: K): void {
    const place = this.#stack.indexOf(key);
    if (place >= 0) this.#stack[place] = undefined;
  }

  clear(): void {
    this.#stack.length = 0;
  }

  hitsAt(place: number): number {
    return this.#hitsAt[place] ?? 0;
  }

  /** The hits that a cache of this size would have had. */
  hitsWithin(size: number): number {
    return this.#hitsAt.slice(0, size).reduce((sum, hits) => sum + hits, 0);
  }

  /** The keys that only caches larger than `size` hold. */
  keysBeyond(size: number): K[] {
    return this.#stack.slice(size).filter((key) => key !== undefined);
  }
}
