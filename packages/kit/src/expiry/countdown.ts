interface Entry<K> {
  readonly key: K;
  deadline: number;
  /** Its index in the heap. */
  place: number;
}

/**
 * Counts the keys whose deadlines are still to come, without removing anything from the hash that has them. It is a
 * binary heap, soonest first, from which a key drops once its time has passed.
 */
export class Countdown<K> {
  readonly #entries = new Map<K, Entry<K>>();
  readonly #heap: Entry<K>[] = [];
  #lastCount = -Infinity;

  constructor(deadlines: Iterable<readonly [K, number]>) {
    for (const [key, deadline] of deadlines) this.set(key, deadline);
  }

  /** False if the clock has been set back, so that keys which have dropped out may be live again. */
  isGoodAt(now: number): boolean {
    return now >= this.#lastCount;
  }

  /** How many keys have a deadline after `now`. */
  count(now: number): number {
    const heap = this.#heap;
    this.#lastCount = now;
    while (heap.length > 0 && heap[0].deadline <= now) this.delete(heap[0].key);
    return heap.length;
  }

  set(key: K, deadline: number): void {
    let entry = this.#entries.get(key);
    if (entry === undefined) {
      entry = { key, deadline, place: this.#heap.length };
      this.#entries.set(key, entry);
      this.#heap.push(entry);
    }
    entry.deadline = deadline;
    this.#settle(entry);
  }

  delete(key: K): void {
    const entry = this.#entries.get(key);
    if (entry === undefined) return;
    this.#entries.delete(key);
    const last = this.#heap.pop()!;
    if (last === entry) return;
    last.place = entry.place;
    this.#heap[last.place] = last;
    this.#settle(last);
  }

  /** Moves an entry up or down to where it belongs. */
  #settle(entry: Entry<K>): void {
    const heap = this.#heap;
    while (entry.place > 0) {
      const parent = heap[(entry.place - 1) >> 1];
      if (parent.deadline <= entry.deadline) break;
      this.#swap(entry, parent);
    }
    for (let left; (left = entry.place * 2 + 1) < heap.length;) {
      const right = Math.min(left + 1, heap.length - 1);
      const child = heap[right].deadline < heap[left].deadline ? heap[right] : heap[left];
      if (child.deadline >= entry.deadline) break;
      this.#swap(entry, child);
    }
  }

  #swap(one: Entry<K>, other: Entry<K>): void {
    const { place } = one;
    one.place = other.place;
    other.place = place;
    this.#heap[one.place] = one;
    this.#heap[other.place] = other;
  }
}
