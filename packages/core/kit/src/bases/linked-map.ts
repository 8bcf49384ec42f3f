const FIRST_CAPACITY = 8;

/**
 * A Map whose entries can be moved to either end in constant time. Each entry has a numbered slot, and the slots are
 * linked in a ring through typed arrays. Slot 0 holds no entry: it joins the two ends, so linking needs no special
 * cases, and it stands for "none". Its key and its value are `undefined`.
 */
export class LinkedMap<K, V> {
  readonly #slots = new Map<K, number>();
  #keys: (K | undefined)[] = [undefined];
  #values: (V | undefined)[] = [undefined];
  #previous = new Int32Array(1);
  #next = new Int32Array(1);
  /** The first free slot. The others follow it through `#next`. */
  #free = 0;
  /** The most entries that it holds. At the limit, a new key pushes out the first. */
  limit = Infinity;

  get size(): number {
    return this.#slots.size;
  }

  get first(): number {
    return this.#next[0];
  }

  get last(): number {
    return this.#previous[0];
  }

  next(slot: number): number {
    return this.#next[slot];
  }

  previous(slot: number): number {
    return this.#previous[slot];
  }

  /** The slot of a key, or 0. */
  find(key: K): number {
    return this.#slots.get(key) ?? 0;
  }

  key(slot: number): K {
    return this.#keys[slot]!;
  }

  value(slot: number): V {
    return this.#values[slot]!;
  }

  /** Changes the value of a key in its place, or adds the key at the end. Returns its slot. */
  put(key: K, value: V): number {
    const slot = this.#slots.get(key) ?? this.#add(key);
    this.#values[slot] = value;
    return slot;
  }

  /**
   * `find`, which also moves the entry to the end. A cache does this at each use, so its first entry is the stalest.
   */
  use(key: K): number {
    const slot = this.#slots.get(key);
    if (slot === undefined) return 0;
    this.moveToEnd(slot);
    return slot;
  }

  moveToEnd(slot: number): void {
    if (this.#previous[0] === slot) return;
    this.#unlink(slot);
    this.#link(slot, this.#previous[0], 0);
  }

  moveToStart(slot: number): void {
    this.#unlink(slot);
    this.#link(slot, 0, this.#next[0]);
  }

  /** Removes an entry, and returns its value. Slot 0 gives `undefined`. */
  remove(slot: number): V {
    const value = this.#values[slot]!;
    if (slot === 0) return value;
    this.#slots.delete(this.#keys[slot]!);
    this.#unlink(slot);
    this.#keys[slot] = this.#values[slot] = undefined;
    this.#next[slot] = this.#free;
    this.#free = slot;
    return value;
  }

  clear(): void {
    this.#slots.clear();
    this.#keys = [undefined];
    this.#values = [undefined];
    this.#previous = new Int32Array(1);
    this.#next = new Int32Array(1);
    this.#free = 0;
  }

  /** The keys in order, in a new array. */
  keys(): K[] {
    const keys = [];
    for (let slot = this.first; slot !== 0; slot = this.#next[slot]) keys.push(this.#keys[slot]!);
    return keys;
  }

  #add(key: K): number {
    if (this.#slots.size >= this.limit) this.remove(this.first);
    const slot = this.#free || this.#grow();
    this.#free = this.#next[slot];
    this.#slots.set(key, slot);
    this.#keys[slot] = key;
    this.#link(slot, this.#previous[0], 0);
    return slot;
  }

  #link(slot: number, before: number, after: number): void {
    this.#previous[slot] = before;
    this.#next[slot] = after;
    this.#next[before] = this.#previous[after] = slot;
  }

  #unlink(slot: number): void {
    const before = this.#previous[slot];
    const after = this.#next[slot];
    this.#next[before] = after;
    this.#previous[after] = before;
  }

  /** Doubles the room, and returns the first of the new slots. */
  #grow(): number {
    const used = this.#next.length;
    const length = Math.min(Math.max(used * 2, FIRST_CAPACITY), this.limit + 1);
    const blanks = new Array<undefined>(length - used);
    this.#keys = this.#keys.concat(blanks);
    this.#values = this.#values.concat(blanks);
    this.#previous = lengthened(this.#previous, length);
    this.#next = lengthened(this.#next, length);
    for (let slot = used; slot < length - 1; slot++) this.#next[slot] = slot + 1;
    return used;
  }
}

function lengthened(links: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const longer = new Int32Array(length);
  longer.set(links);
  return longer;
}
