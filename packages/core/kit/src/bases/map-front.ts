/**
 * @internal Finds the first key of a Map in constant time, amortised. A new iterator steps over every deleted entry at
 * the front, so a Map used as a queue is quadratic; and an iterator that is kept holds on to every table that the Map
 * outgrows. So this takes the first keys in batches, which grow as they are used up.
 */
export class MapFront<K> {
  readonly #map: Map<K, unknown>;
  /** The first keys, the very first at the end. A deleted key leaves `undefined`. */
  #batch: (K | undefined)[] = [];
  /** Where each key is in the batch. */
  #places: Map<K, number> | undefined;
  #batchSize = 1;

  constructor(map: Map<K, unknown>) {
    this.#map = map;
  }

  get(): K | undefined {
    while (this.#batch.length > 0) {
      const key = this.#batch.at(-1);
      if (key !== undefined && this.#map.has(key)) return key;
      this.#batch.pop();
      if (key !== undefined) this.#places?.delete(key);
    }
    this.#refill();
    return this.#batch.at(-1);
  }

  /** Call on every delete: the key may be stored again, and would then be at the back. */
  deleted(key: K): void {
    const place = this.#places?.get(key);
    if (place === undefined) return;
    this.#batch[place] = undefined;
    this.#places!.delete(key);
  }

  /** Call on clear. */
  reset(): void {
    this.#batch = [];
    this.#places = undefined;
    this.#batchSize = 1;
  }

  #refill(): void {
    const keys: K[] = [];
    for (const key of this.#map.keys()) if (keys.push(key) >= this.#batchSize) break;
    this.#batch = keys.reverse();
    this.#places = new Map(keys.map((key, place) => [key, place]));
    this.#batchSize = Math.min(this.#batchSize * 2, 1 + this.#map.size / 16);
  }
}
