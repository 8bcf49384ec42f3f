interface Entry<K> {
  readonly key: K;
  /** A whole number of milliseconds, or `Infinity`. */
  deadline: number;
  level: number;
  /** Its index within its level. */
  place: number;
}

const TOP_LEVEL = 33;

/** The highest bit in which two moments differ, counting from 1. It is 0 if they are the same. */
function levelOf(one: number, other: number): number {
  const sameHighBits = Math.floor(one / 2 ** 32) === Math.floor(other / 2 ** 32);
  return sameHighBits ? 32 - Math.clz32(one ^ other) : TOP_LEVEL;
}

/**
 * @internal Counts the keys whose deadlines are still to come, without removing anything from the hash that has them.
 *
 * It is a radix heap. A key waits at the level of the highest bit in which its deadline differs from the clock. When
 * the clock moves, only the levels up to its highest changed bit are looked at, and their keys drop out or move down.
 * So the steps that a key costs are bounded by the number of levels, however many keys there are.
 */
export class Countdown<K> {
  readonly #entries = new Map<K, Entry<K>>();
  readonly #levels = Array.from({ length: TOP_LEVEL + 1 }, (): Entry<K>[] => []);
  #lastCount = -Infinity;

  constructor(deadlines: Iterable<readonly [K, number]>) {
    for (const [key, deadline] of deadlines) this.set(key, deadline);
  }

  /** How many keys have not been counted out yet. */
  get size(): number {
    return this.#entries.size;
  }

  /** False if the clock has been set back, so that keys which have dropped out may be live again. */
  isGoodAt(now: number): boolean {
    return now >= this.#lastCount;
  }

  /** How many keys have a deadline after `now`. */
  count(now: number): number {
    this.takeDue(now);
    return this.size;
  }

  /** Removes the keys whose deadlines have come, and returns them. */
  takeDue(now: number): K[] {
    const due: K[] = [];
    const highest = levelOf(now, this.#lastCount);
    this.#lastCount = now;
    for (let level = 0; level <= highest; level++) {
      if (this.#levels[level].length === 0) continue;
      for (const entry of this.#levels[level].splice(0)) {
        if (entry.deadline > now) this.#place(entry);
        else due.push(entry.key);
      }
    }
    for (const key of due) this.#entries.delete(key);
    return due;
  }

  set(key: K, deadline: number): void {
    let entry = this.#entries.get(key);
    if (entry === undefined) this.#entries.set(key, (entry = { key, deadline, level: 0, place: 0 }));
    else this.#unplace(entry);
    entry.deadline = Math.ceil(deadline);
    this.#place(entry);
  }

  delete(key: K): void {
    const entry = this.#entries.get(key);
    if (entry === undefined) return;
    this.#entries.delete(key);
    this.#unplace(entry);
  }

  #place(entry: Entry<K>): void {
    entry.level = entry.deadline > this.#lastCount ? levelOf(entry.deadline, this.#lastCount) : 0;
    entry.place = this.#levels[entry.level].push(entry) - 1;
  }

  #unplace(entry: Entry<K>): void {
    const waiting = this.#levels[entry.level];
    const last = waiting.pop()!;
    if (last === entry) return;
    last.place = entry.place;
    waiting[last.place] = last;
  }
}
