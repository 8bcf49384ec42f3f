/** Up to this size, JavaScript's own `shift` and `unshift` are quick. Past it they move every element. */
const SHORT = 1000;

/** An array, holes and all, that grows and shrinks at either end in constant time, amortised. */
export class Deque<V> {
  #items: V[];
  /** How many spare places come before the first element. */
  #start = 0;
  /** Whether others hold the array, so that it can have no spare places. */
  #isShared: boolean;

  constructor(shared?: V[]) {
    this.#items = shared ?? [];
    this.#isShared = shared !== undefined;
  }

  get size(): number {
    return this.#items.length - this.#start;
  }

  set size(size: number) {
    this.#items.length = this.#start + size;
  }

  /** The elements as a plain array, which from now on is where they are kept. */
  share(): V[] {
    this.#dropSparePlaces();
    this.#isShared = true;
    return this.#items;
  }

  isSharing(array: V[]): boolean {
    return this.#items === array;
  }

  get(index: number): V | undefined {
    return this.#items[this.#placeOf(index)];
  }

  set(index: number, value: V): void {
    this.#items[this.#placeOf(index)] = value;
  }

  has(index: number): boolean {
    return this.#placeOf(index) in this.#items;
  }

  /** Leaves a hole. */
  delete(index: number): void {
    Reflect.deleteProperty(this.#items, this.#placeOf(index));
  }

  push(values: V[]): void {
    for (const value of values) this.#items.push(value);
  }

  pop(): V | undefined {
    return this.size > 0 ? this.#items.pop() : undefined;
  }

  shift(): V | undefined {
    if (this.size === 0) return undefined;
    if (this.#movesElements()) return this.#items.shift();
    const value = this.#items[this.#start];
    this.#items[this.#start++] = undefined as V;
    if (this.#start > 2 * this.size) this.#dropSparePlaces();
    return value;
  }

  unshift(values: V[]): void {
    if (this.#movesElements()) return void this.#items.unshift(...values);
    if (this.#start < values.length) {
      const added = values.length + this.size;
      this.#items = Array<V>(added).concat(this.#items);
      this.#start += added;
    }
    this.#start -= values.length;
    values.forEach((value, index) => this.set(index, value));
  }

  splice(start: number, count: number, values: V[]): V[] {
    return this.#items.splice(this.#start + start, count, ...values);
  }

  /** A negative index names no spare place. */
  #placeOf(index: number): number {
    return index < 0 ? index : this.#start + index;
  }

  #movesElements(): boolean {
    return this.#start === 0 && (this.#isShared || this.size <= SHORT);
  }

  #dropSparePlaces(): void {
    this.#items.splice(0, this.#start);
    this.#start = 0;
  }
}
