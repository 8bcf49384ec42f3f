/** A cache, by text, that starts again when it holds too many values, or too much in all. */
export class BoundedCache<V> {
  #values = new Map<string, V>();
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

  /** A value's memory is taken to grow with its key, unless it has a `size`. It returns the value. */
  set(key: string, value: V, size = key.length): V {
    this.#size += size;
    if (this.#values.size >= this.#maxCount || this.#size > this.#maxSize) {
      // V8 links a cleared table to the next one, which would carry every later value into the old generation.
      this.#values = new Map();
      this.#size = size;
    }
    this.#values.set(key, value);
    return value;
  }
}
