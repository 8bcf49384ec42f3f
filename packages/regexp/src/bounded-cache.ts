/** What is made from a text, kept by that text. Its memory grows with the text, so a cache that has too much of it starts again. */
export class BoundedCache<V> {
  readonly #values = new Map<string, V>();
  readonly #maxCount: number;
  readonly #maxLength: number;
  #length = 0;

  /** `maxLength` is for all the keys together. */
  constructor(maxCount: number, maxLength: number) {
    this.#maxCount = maxCount;
    this.#maxLength = maxLength;
  }

  get(key: string): V | undefined {
    return this.#values.get(key);
  }

  set(key: string, value: V): void {
    this.#length += key.length;
    if (this.#values.size >= this.#maxCount || this.#length > this.#maxLength) {
      this.#values.clear();
      this.#length = key.length;
    }
    this.#values.set(key, value);
  }
}
