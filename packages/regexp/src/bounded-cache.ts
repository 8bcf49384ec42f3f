/** A cache that starts again when it holds too many values, or too much in all. */
export class BoundedCache<V> {
  readonly #values = new Map<string, V>();
  readonly #maxCount: number;
  readonly #maxSize: number;
  #size = 0;

  constructor(maxCount: number, maxSize: number) {
    this.#maxCount = maxCount;
    this.#maxSize = maxSize;
  }

  get(key: string): V | undefined {
    return this.#values.get(key);
  }

  /** A value's memory is taken to grow with its key, unless it has a `size`. */
  set(key: string, value: V, size = key.length): void {
    this.#size += size;
    if (this.#values.size >= this.#maxCount || this.#size > this.#maxSize) {
      this.#values.clear();
      this.#size = size;
    }
    this.#values.set(key, value);
  }
}
