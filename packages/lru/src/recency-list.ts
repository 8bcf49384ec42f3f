const FIRST_CAPACITY = 8;

/**
 * Keys in order of use. A Map gives each key's slot, and the slots are linked in a ring through typed arrays. Slot 0
 * holds no entry: it joins the two ends, so linking needs no special cases, and it stands for "none".
 */
export class RecencyList<K, V> {
  readonly #slots = new Map<K, number>();
  #keys: (K | undefined)[] = [undefined];
  #values: (V | undefined)[] = [undefined];
  #older = new Int32Array(1);
  #newer = new Int32Array(1);
  /** A number for each slot, for the owner's use. It is made when the first is set. */
  #tags: Float64Array | undefined;
  /** The first free slot. The others follow it through `#older`. */
  #free = 0;
  /** The most entries that it will be asked to hold, so that it need not grow past that. */
  limit = Infinity;

  get size(): number {
    return this.#slots.size;
  }

  get newest(): number {
    return this.#older[0];
  }

  get oldest(): number {
    return this.#newer[0];
  }

  after(slot: number): number {
    return this.#older[slot];
  }

  /** Never 0. */
  find(key: K): number | undefined {
    return this.#slots.get(key);
  }

  key(slot: number): K {
    return this.#keys[slot]!;
  }

  value(slot: number): V {
    return this.#values[slot]!;
  }

  setValue(slot: number, value: V): void {
    this.#values[slot] = value;
  }

  tag(slot: number): number {
    return this.#tags![slot];
  }

  setTag(slot: number, tag: number): void {
    (this.#tags ??= new Float64Array(this.#older.length))[slot] = tag;
  }

  /** Makes a slot the newest. */
  promote(slot: number): void {
    if (this.#older[0] === slot) return;
    this.#unlink(slot);
    this.#link(slot);
  }

  /** Stores a value as the newest. At the limit, a new key takes the place of the oldest. Returns the slot. */
  put(key: K, value: V): number {
    let slot = this.#slots.get(key);
    if (slot !== undefined) {
      this.promote(slot);
    } else {
      if (this.#slots.size >= this.limit) {
        slot = this.#newer[0];
        this.#slots.delete(this.#keys[slot]!);
        this.#unlink(slot);
      } else {
        slot = this.#free || this.#grow();
        this.#free = this.#older[slot];
      }
      this.#slots.set(key, slot);
      this.#keys[slot] = key;
      this.#link(slot);
    }
    this.#values[slot] = value;
    return slot;
  }

  /** Removes an entry, and returns its value. */
  remove(slot: number): V {
    const value = this.#values[slot]!;
    this.#slots.delete(this.#keys[slot]!);
    this.#unlink(slot);
    this.#keys[slot] = this.#values[slot] = undefined;
    this.#older[slot] = this.#free;
    this.#free = slot;
    return value;
  }

  clear(): void {
    this.#slots.clear();
    this.#keys = [undefined];
    this.#values = [undefined];
    this.#older = new Int32Array(1);
    this.#newer = new Int32Array(1);
    this.#tags = undefined;
    this.#free = 0;
  }

  /** The slots in use, newest first. */
  slots(): number[] {
    const slots = [];
    for (let slot = this.newest; slot !== 0; slot = this.#older[slot]) slots.push(slot);
    return slots;
  }

  /** The keys, newest first. */
  keys(): K[] {
    return this.slots().map((slot) => this.#keys[slot]!);
  }

  #link(slot: number): void {
    const older = this.#older;
    const newer = this.#newer;
    const newest = older[0];
    older[slot] = newest;
    newer[slot] = 0;
    newer[newest] = older[0] = slot;
  }

  #unlink(slot: number): void {
    const older = this.#older;
    const newer = this.#newer;
    const before = newer[slot];
    const after = older[slot];
    older[before] = after;
    newer[after] = before;
  }

  /** Doubles the room, and returns the first of the new slots. */
  #grow(): number {
    const used = this.#older.length;
    const length = Math.min(Math.max(used * 2, FIRST_CAPACITY), this.limit + 1);
    const blanks = new Array<undefined>(length - used);
    this.#keys = this.#keys.concat(blanks);
    this.#values = this.#values.concat(blanks);
    this.#older = filled(new Int32Array(length), this.#older);
    this.#newer = filled(new Int32Array(length), this.#newer);
    this.#tags &&= filled(new Float64Array(length), this.#tags);
    for (let slot = used; slot < length - 1; slot++) this.#older[slot] = slot + 1;
    return used;
  }
}

function filled<A extends Int32Array | Float64Array>(longer: A, shorter: A): A {
  longer.set(shorter);
  return longer;
}
