/** V8 renumbers an object's properties at every store once it has about eight million. */
const MOST_PROPERTIES = 2 ** 22;

/**
 * Values by string. None is `undefined`. They are an object's properties, since V8 finds those by address once it has
 * seen the string, where a Map compares the text of each key in a bucket, and comes to the oldest keys last.
 */
export class StringTable<T> {
  #properties = Object.create(null) as Record<string, T | undefined>;
  #count = 0;
  #overflow: Map<string, T> | undefined;

  get(key: string): T | undefined {
    const value = this.#properties[key];
    return value === undefined ? this.#overflow?.get(key) : value;
  }

  set(key: string, value: T): void {
    this.delete(key);
    if (this.#count === MOST_PROPERTIES) return void (this.#overflow ??= new Map()).set(key, value);
    this.#properties[key] = value;
    this.#count++;
  }

  delete(key: string): void {
    if (this.#properties[key] === undefined) return void this.#overflow?.delete(key);
    delete this.#properties[key];
    this.#count--;
  }

  clear(): void {
    this.#properties = Object.create(null) as Record<string, T | undefined>;
    this.#count = 0;
    this.#overflow = undefined;
  }
}
