import { byBytes } from '../key-order';
import type { Packed } from '../values';
import { nameOf, type Values, valuesIn } from './entry-record';
import { weightOf } from './hash-reader';
import { changeHash } from './hash-writer';
import type { ReadableRecords, Records } from './records';
import { SortedKeys } from './sorted-keys';

/** The records of a hash of version 3, in a file or in memory. */
export interface HashSource {
  read<R>(body: (records: ReadableRecords) => R): R;
  write<R>(body: (records: Records) => R): R;
}

/** Values that go after those which the file has under a key. Those are not read, as there may be very many. */
class Added {
  constructor(readonly values: Packed[]) {}
}

/** Roughly the bytes of memory that a key takes in the buffer, apart from its characters. */
const KEY_WEIGHT = 100;

/** A hash whose writes wait in memory, and are committed together. It reads its own writes at once. */
export class BufferedHash {
  /** The buffer is committed when it holds about this many bytes. */
  capacity: number;
  /** Counts the commits. What was read from the source before the latest one may be out of date. */
  commits = 0;
  /** Whether the source's keys are all to go, before any are deleted or stored. */
  isCleared = false;
  /** The keys to delete, before any are stored. One that is stored again thereby goes to the end of the order. */
  readonly deleted = new Set<string>();
  readonly #source: HashSource;
  readonly #stored = new Map<string, Values | Added>();
  /** The keys of `#stored`, once somebody has needed them in order. */
  #sorted: SortedKeys | undefined;
  #weight = 0;

  constructor(source: HashSource, capacity: number) {
    this.#source = source;
    this.capacity = capacity;
  }

  /** How many keys have been stored since the last commit. */
  get storedCount(): number {
    return this.#stored.size;
  }

  /** The keys that have been stored since the last commit, in the order of their bytes. */
  get storedKeys(): SortedKeys {
    return (this.#sorted ??= new SortedKeys(byBytes, this.#stored.keys()));
  }

  /** Whether what the source has under this key has been changed here. */
  isChanged(key: string): boolean {
    return this.#weight > 0 && (this.#stored.has(key) || this.#isGone(key));
  }

  /** The key's first value. */
  first(key: string): Packed | undefined {
    const stored = this.#stored.get(key);
    if (stored === undefined) return this.#inSource(key, 1) as Packed | undefined;
    if (stored instanceof Added) return (this.#inSource(key, 1) as Packed | undefined) ?? stored.values[0];
    return Array.isArray(stored) ? stored[0] : stored;
  }

  /** All the key's values. A list that is changed in place must be given back to `set`. */
  all(key: string): Values | undefined {
    const stored = this.#stored.get(key);
    if (!(stored instanceof Added)) return stored ?? this.#inSource(key);
    const list = [this.#inSource(key) ?? [], stored.values].flat();
    const values = list.length === 1 ? list[0] : list;
    // A cursor asks again at each of the values.
    this.set(key, values);
    return values;
  }

  set(key: string, values: Values): void {
    const isInPlace = Array.isArray(values) && this.#stored.get(key) === values;
    if (!isInPlace) this.#store(key, values, 1 + weightOf(values));
  }

  /** Gives the key one more value. */
  add(key: string, value: Packed): void {
    const stored = this.#stored.get(key);
    const list = stored instanceof Added ? stored.values : stored;
    if (Array.isArray(list)) list.push(value);
    const values = list === undefined ? new Added([value]) : Array.isArray(list) ? stored! : [list, value];
    this.#store(key, values, KEY_WEIGHT / 2 + weightOf(value));
  }

  delete(key: string): void {
    if (this.#stored.delete(key)) this.#sorted?.delete(key);
    this.deleted.add(key);
    this.#grow(KEY_WEIGHT + key.length);
  }

  clear(): void {
    this.#forget();
    this.isCleared = true;
    this.#grow(1);
  }

  /** Writes all the changes as one transaction. If that fails, they are still here. */
  commit(): void {
    if (this.#weight === 0) return;
    this.#source.write((records) =>
      changeHash(records, (hash) => {
        if (this.isCleared) hash.clear();
        for (const key of this.deleted) hash.delete(key);
        for (const [key, values] of this.#stored) {
          if (values instanceof Added) hash.add(key, values.values);
          else hash.set(key, values);
        }
      }),
    );
    this.#forget();
    this.commits++;
  }

  #isGone(key: string): boolean {
    return this.isCleared || (this.deleted.size > 0 && this.deleted.has(key));
  }

  #inSource(key: string, most?: number): Values | undefined {
    if (this.#isGone(key)) return undefined;
    const name = nameOf(key);
    return this.#source.read((records) => {
      const record = records.get(name);
      return record && valuesIn(name, record, most);
    });
  }

  /** A value that is replaced still counts, which saves looking it up, and only brings the commit forward. */
  #store(key: string, values: Values | Added, weight: number): void {
    const { size } = this.#stored;
    const isNew = this.#stored.set(key, values).size > size;
    if (isNew) this.#sorted?.add(key);
    this.#grow(isNew ? weight + KEY_WEIGHT + key.length : weight);
  }

  #grow(weight: number): void {
    this.#weight += weight;
    if (this.#weight > this.capacity) this.commit();
  }

  #forget(): void {
    this.#stored.clear();
    this.deleted.clear();
    this.#sorted = undefined;
    this.isCleared = false;
    this.#weight = 0;
  }
}
