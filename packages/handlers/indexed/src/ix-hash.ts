import { cmp } from '@perltie/builtins';
import { Hash, num, str } from '@perltie/core';
import { type Contents, contentsOf, type FlatPairs, pairsOf, textKey } from '@perltie/kit';
import type { FirstPairs, Name } from './first-pairs';
import { type Entry, Sequence } from './sequence';

/**
 * Perl's Tie::IxHash: an ordered hash whose entries also have indexes, tied or as an object. A key that is stored again
 * keeps its place. The object's methods go through FETCH, STORE, DELETE and CLEAR.
 */
export class IxHash<V = unknown> extends Hash {
  readonly #sequence = new Sequence<V>();
  /**
   * The key that `each` was given last, and the entry that it goes on after. With no entry, it goes on from the start.
   */
  #givenKey: string | undefined;
  #cursor: Entry<V> | undefined;

  constructor(...pairs: FirstPairs<V>);
  constructor(...contents: Contents<V>);
  constructor(...contents: unknown[]) {
    super();
    const pairs = contentsOf<V, string>(this, contents, (key) => textKey(this, key));
    for (const [key, value] of pairs) this.STORE(key, value);
  }

  get SELF_CONTAINED(): boolean {
    return true;
  }

  FETCH(key: string): V | undefined {
    return this.#find(key)?.value;
  }

  STORE(key: string, value: V): void {
    const entry = this.#find(key);
    if (entry) entry.value = value;
    else this.#sequence.push(textKey(this, key), value);
  }

  EXISTS(key: string): boolean {
    return this.#find(key) !== undefined;
  }

  HOLDS(key: string): boolean {
    return this.#find(key) !== undefined;
  }

  FOLD(key: string): string | undefined {
    return textKey(this, key);
  }

  DELETE(key: string): V | undefined {
    const entry = this.#find(key);
    if (!entry) return undefined;
    if (entry === this.#cursor) this.#cursor = this.#sequence.beside(entry, -1);
    this.#sequence.remove(entry);
    return entry.value;
  }

  override CLEAR(): void {
    this.#sequence.reorder([]);
    this.#givenKey = this.#cursor = undefined;
  }

  SCALAR(): number {
    return this.#sequence.size;
  }

  KEYS(): string[] {
    return this.#sequence.entries().map(({ key }) => key);
  }

  FIRSTKEY(): string | undefined {
    return this.#give(this.#sequence.at(0));
  }

  /** As in Perl, a loop also comes to the keys that are added while it runs. */
  NEXTKEY(last: string): string | undefined {
    const from = last === this.#givenKey ? this.#cursor : (this.#find(last) ?? this.#cursor);
    return this.#give(from ? this.#sequence.beside(from, 1) : this.#sequence.at(0));
  }

  /** Stores each pair, with a new key at the end. Returns the number of keys. */
  Push(...pairs: FlatPairs<V>): number {
    return this.#insert(this.Length(), pairsOf<V>(this, pairs));
  }

  /** Stores each pair, with the new keys at the start in the order given. Returns the number of keys. */
  Unshift(...pairs: FlatPairs<V>): number {
    return this.#insert(0, pairsOf<V>(this, pairs));
  }

  /** Removes the last entry, and returns it. */
  Pop(): [string, V] | undefined {
    return this.#take(this.Length() - 1);
  }

  /** Removes the first entry, and returns it. */
  Shift(): [string, V] | undefined {
    return this.#take(0);
  }

  /** Removes `length` entries, or all the rest, and stores the pairs with new keys there. Returns a flat list. */
  Splice(offset: number, length?: number, ...pairs: FlatPairs<V>): (string | V)[] {
    const inserted = pairsOf<V>(this, pairs);
    if (offset === undefined) return [];
    const start = Math.max(0, Math.min(this.#fromStart(offset), this.Length()));
    const count = Math.min(Math.abs(Math.trunc(num(length ?? Infinity))), this.Length() - start);
    const keys = Array.from({ length: count }, (_, index) => this.#sequence.at(start + index)!.key);
    return this.#exchange(start, keys, inserted);
  }

  /** Every key, the key at one index, or the keys at several. A negative index counts from the end. */
  Keys(): string[];
  Keys(index: number): string | undefined;
  Keys(...indexes: number[]): (string | undefined)[];
  Keys(...indexes: number[]): unknown {
    return indexes.length === 0 ? this.KEYS() : oneOrAll(indexes.map((index) => this.#keyAt(index)));
  }

  /** Every value, the value at one index, or the values at several. */
  Values(): V[];
  Values(index: number): V | undefined;
  Values(...indexes: number[]): (V | undefined)[];
  Values(...indexes: number[]): unknown {
    if (indexes.length === 0) return this.KEYS().map((key) => this.FETCH(key));
    const keys = indexes.map((index) => this.#keyAt(index));
    return oneOrAll(keys.map((key) => (key === undefined ? undefined : this.FETCH(key))));
  }

  /** The index of one key, or those of several. */
  Indices(key: Name): number | undefined;
  Indices(...keys: Name[]): (number | undefined)[];
  Indices(...keys: Name[]): unknown {
    const entries = keys.map((key) => this.#find(key));
    return oneOrAll(entries.map((entry) => entry && this.#sequence.indexOf(entry)));
  }

  /** Removes the keys. */
  Delete(...keys: Name[]): void {
    for (const key of keys.map((given) => textKey(this, given))) this.DELETE(key);
  }

  /** Gives the entry at `index` a new value, and perhaps a new key, which no other entry keeps. Returns its key. */
  Replace(index: number, value: V, key?: Name): string | undefined {
    const old = index >= 0 ? this.#keyAt(index) : undefined;
    if (old === undefined) return undefined;
    const name = key === undefined ? old : textKey(this, key);
    if (name === old) {
      this.STORE(name, value);
      return name;
    }
    if (this.EXISTS(name)) this.DELETE(name);
    this.#exchange(this.Indices(old) ?? index, [old], [[name, value]]);
    return name;
  }

  /**
   * Puts the keys in this order, and removes all others. They may be given as one array. With none, it does nothing.
   */
  Reorder(...keys: Name[] | [keys: readonly Name[]]): this {
    const wanted = keys.flat();
    if (wanted.length === 0) return this;
    const kept = new Set(wanted.flatMap((key) => this.#find(key) ?? []));
    for (const entry of this.#sequence.entries()) if (!kept.has(entry)) this.DELETE(entry.key);
    // A subclass's DELETE may have refused some, or removed more.
    const all = new Set([...kept, ...this.#sequence.entries()]);
    this.#sequence.reorder([...all].filter((entry) => this.#find(entry.key) === entry));
    return this;
  }

  /** Sorts by the keys, as text. */
  SortByKey(): this {
    this.#sequence.reorder(this.#sequence.entries().sort((left, right) => cmp(left.key, right.key)));
    return this;
  }

  /** Sorts by the values, as text. */
  SortByValue(): this {
    const valued = this.#sequence.entries().map((entry) => ({ entry, text: str(this.FETCH(entry.key)) }));
    valued.sort((left, right) => cmp(left.text, right.text));
    this.#sequence.reorder(valued.map(({ entry }) => entry));
    return this;
  }

  /** The number of keys. */
  Length(): number {
    return this.#sequence.size;
  }

  /** Removes everything. */
  Clear(): void {
    this.CLEAR();
  }

  #find(key: Name): Entry<V> | undefined {
    return this.#sequence.find(textKey(this, key));
  }

  #give(entry: Entry<V> | undefined): string | undefined {
    this.#cursor = entry;
    this.#givenKey = entry?.key;
    return this.#givenKey;
  }

  #fromStart(given: number): number {
    const index = Math.trunc(num(given));
    return index < 0 ? index + this.Length() : index;
  }

  #keyAt(index: number): string | undefined {
    return this.#sequence.at(this.#fromStart(index))?.key;
  }

  #take(index: number): [string, V] | undefined {
    const key = this.#sequence.at(index)?.key;
    return key === undefined ? undefined : [key, this.DELETE(key)!];
  }

  /** Deletes `keys`, which begin at `start`, and puts the pairs there. Returns what it deleted, as a flat list. */
  #exchange(start: number, keys: string[], pairs: [string, V][]): (string | V)[] {
    const passed = this.#cursor ? keys.indexOf(this.#cursor.key) + 1 : 0;
    const removed = keys.flatMap((key) => [key, this.DELETE(key)!]);
    const before = this.Length();
    const added = this.#insert(start, pairs) - before;
    // An `each` loop does not come to the entries that take the places of those which it has passed.
    if (passed > 0 && added > 0) this.#cursor = this.#sequence.at(start + Math.min(passed, added) - 1);
    return removed;
  }

  #insert(start: number, pairs: [string, V][]): number {
    let index = start;
    for (const [key, value] of pairs) {
      const before = this.Length();
      this.STORE(key, value);
      if (this.Length() > before) this.#sequence.moveLastTo(index++);
    }
    return this.Length();
  }
}

const oneOrAll = <T>(items: T[]): T | T[] => (items.length === 1 ? items[0] : items);
