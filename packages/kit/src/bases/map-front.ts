/**
 * Finds the first key of a Map in constant time. A new iterator steps over every deleted entry at the front, so a
 * Map used as a queue is quadratic; this keeps one iterator, which passes each deleted entry once.
 */
export class MapFront<K> {
  readonly #map: Map<K, unknown>;
  #iterator: Iterator<K, undefined> | undefined;
  #key: K | undefined;

  constructor(map: Map<K, unknown>) {
    this.#map = map;
  }

  get(): K | undefined {
    if (this.#key === undefined || !this.#map.has(this.#key)) {
      this.#key = (this.#iterator ??= this.#map.keys()).next().value;
      if (this.#key === undefined) this.reset();
    }
    return this.#key;
  }

  /** Call on every delete: the key may be stored again, and would then be at the back. */
  deleted(key: K): void {
    if (key === this.#key) this.#key = undefined;
  }

  /** Call on clear. It also lets go of the iterator, which keeps the Map's old tables alive. */
  reset(): void {
    this.#iterator = this.#key = undefined;
  }
}
