import { bool, str, successor } from '@perltie/core';
import { type Contents, contentsOf, type FlatPairs, ListedHash, pairsOf, textKey } from '@perltie/kit';
import { LinkedMap } from '@perltie/kit/internal';
import { difference, modulus, product, quotient, sum } from './arithmetic';
import type { FirstPairs, Name } from './first-pairs';
import { IndexedIterator } from './indexed-iterator';

/** What arithmetic leaves: a number, unless the value was text that is a word or a very long integer. */
type Counted<V> = number | Extract<V, string>;

/**
 * Perl's Tie::Hash::Indexed: an ordered hash with two ends, tied or as an object. The object's methods go through
 * FETCH, STORE, EXISTS and DELETE, so a subclass overrides each in one place.
 */
export class Indexed<V = unknown> extends ListedHash {
  readonly #entries = new LinkedMap<string, V>();
  /** Shared by the iterators made since the last change; none means that there are none to invalidate. */
  #epoch: object | undefined;
  /** During `push` and `unshift`, the keys that STORE has written. */
  #written: string[] | undefined;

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
    return this.#entries.value(this.#entries.find(textKey(this, key)));
  }

  STORE(key: string, value: V): void {
    const slot = this.#entries.put(textKey(this, key), value);
    this.#written?.push(this.#entries.key(slot));
    this.#epoch = undefined;
  }

  EXISTS(key: string): boolean {
    return this.HOLDS(key);
  }

  HOLDS(key: string): boolean {
    return this.#entries.find(textKey(this, key)) !== 0;
  }

  FOLD(key: string): string | undefined {
    return textKey(this, key);
  }

  DELETE(key: string): V | undefined {
    const slot = this.#entries.find(textKey(this, key));
    if (slot !== 0) this.#epoch = undefined;
    return this.#entries.remove(slot);
  }

  override CLEAR(): void {
    this.#entries.clear();
    this.#epoch = undefined;
  }

  SCALAR(): number {
    return this.#entries.size;
  }

  KEYS(): string[] {
    return this.#entries.keys();
  }

  protected override front(): string | undefined {
    return this.#entries.key(this.#entries.first);
  }

  /** The value of a key. */
  get(key: Name): V | undefined {
    return this.FETCH(textKey(this, key));
  }

  /** Changes a value in its place, or adds it at the end. Returns the value. */
  set(key: Name, value: V): V {
    this.STORE(textKey(this, key), value);
    return value;
  }

  /** Whether a key is there. */
  exists(key: Name): boolean {
    return this.EXISTS(textKey(this, key));
  }

  /** The same as `exists`. */
  has(key: Name): boolean {
    return this.exists(key);
  }

  /** Removes a key, and returns its value. */
  delete(key: Name): V | undefined {
    return this.DELETE(textKey(this, key));
  }

  /** Removes everything. */
  clear(): this {
    this.CLEAR();
    return this;
  }

  /** Replaces the contents. Returns the number of keys. */
  assign(...pairs: FlatPairs<V>): number {
    pairsOf(this, pairs);
    return this.clear().merge(...pairs);
  }

  /** Sets each pair; a key already there keeps its place. Returns the number of keys. */
  merge(...pairs: FlatPairs<V>): number {
    for (const [key, value] of pairsOf<V>(this, pairs)) this.STORE(key, value);
    return this.SCALAR();
  }

  /** Puts each pair at the end, moving a key that is already there. Returns the number of keys. */
  push(...pairs: FlatPairs<V>): number {
    return this.#place(pairsOf<V>(this, pairs), 'moveToEnd');
  }

  /** Puts the pairs at the start, in the order given. Returns the number of keys. */
  unshift(...pairs: FlatPairs<V>): number {
    return this.#place(pairsOf<V>(this, pairs).reverse(), 'moveToStart');
  }

  /** Removes the last entry, and returns it. */
  pop(): [string, V] | undefined {
    return this.#take(this.#entries.key(this.#entries.last));
  }

  /** Removes the first entry, and returns it. */
  shift(): [string, V] | undefined {
    return this.#take(this.#entries.key(this.#entries.first));
  }

  /** Every key, or just those given. */
  keys(...keys: Name[]): string[] {
    return keys.length > 0 ? keys.map((key) => textKey(this, key)) : this.KEYS();
  }

  /** Every value, or those of the keys given. */
  values(): V[];
  values(...keys: Name[]): (V | undefined)[];
  values(...keys: Name[]): (V | undefined)[] {
    return this.keys(...keys).map((key) => this.FETCH(key));
  }

  /** A flat list of every key and value, or of the keys given and theirs. */
  items(): (string | V)[];
  items(...keys: Name[]): (string | V | undefined)[];
  items(...keys: Name[]): (string | V | undefined)[] {
    return this.keys(...keys).flatMap((key) => [key, this.FETCH(key)]);
  }

  /** The same as `items`. */
  as_list(): (string | V)[];
  as_list(...keys: Name[]): (string | V | undefined)[];
  as_list(...keys: Name[]): (string | V | undefined)[] {
    return this.items(...keys);
  }

  /** `$h{key} .= text` */
  concat(key: Name, text: string | number): string {
    return this.#update(key, str(this.get(key)) + str(text));
  }

  /** `$h{key} += by` */
  add(key: Name, by: number): Counted<V> {
    return this.#update(key, sum(this.get(key), by) as Counted<V>);
  }

  /** `$h{key} -= by` */
  subtract(key: Name, by: number): Counted<V> {
    return this.#update(key, difference(this.get(key), by) as Counted<V>);
  }

  /** `$h{key} *= by` */
  multiply(key: Name, by: number): Counted<V> {
    return this.#update(key, product(this.get(key), by) as Counted<V>);
  }

  /** `$h{key} /= by` */
  divide(key: Name, by: number): number {
    return this.#update(key, quotient(this.get(key), by));
  }

  /** `$h{key} %= by` */
  modulo(key: Name, by: number): number {
    return this.#update(key, modulus(this.get(key), by));
  }

  /** `$h{key} //= value` */
  dor_assign(key: Name, value: V): V {
    return this.get(key) ?? this.#update(key, value);
  }

  /** The same as `dor_assign`. */
  dor_equals(key: Name, value: V): V {
    return this.dor_assign(key, value);
  }

  /** `$h{key} ||= value` */
  or_assign(key: Name, value: V): V {
    const old = this.get(key);
    return bool(old) ? old! : this.#update(key, value);
  }

  /** The same as `or_assign`. */
  or_equals(key: Name, value: V): V {
    return this.or_assign(key, value);
  }

  /** `++$h{key}` */
  preinc(key: Name): Counted<V> {
    return this.#update(key, successor(this.get(key)) as Counted<V>);
  }

  /** `--$h{key}` */
  predec(key: Name): Counted<V> {
    return this.subtract(key, 1);
  }

  /** `$h{key}++` */
  postinc(key: Name): V | 0 {
    const old = this.get(key);
    this.#update(key, successor(old));
    return old ?? 0;
  }

  /** `$h{key}--` */
  postdec(key: Name): V | 0 {
    const old = this.get(key);
    this.#update(key, difference(old, 1));
    return old ?? 0;
  }

  /** An iterator at the first entry. Any change but arithmetic invalidates it. */
  iterator(): IndexedIterator<V> {
    return this.#iterate(true);
  }

  /** An iterator at the last entry, which moves towards the first. */
  reverse_iterator(): IndexedIterator<V> {
    return this.#iterate(false);
  }

  #iterate(forward: boolean): IndexedIterator<V> {
    const epoch = (this.#epoch ??= {});
    return new IndexedIterator(this.#entries, forward, {
      unchanged: () => this.#epoch === epoch,
      fetch: (key) => this.FETCH(key)!,
    });
  }

  /** Stores the result of arithmetic, which as in Perl leaves iterators valid. */
  #update<R>(key: Name, result: R): R {
    const epoch = this.#epoch;
    this.set(key, result as unknown as V);
    this.#epoch = epoch;
    return result;
  }

  #place(pairs: [string, V][], move: 'moveToEnd' | 'moveToStart'): number {
    for (const [key, value] of pairs) {
      const slot = this.#store(key, value);
      if (slot !== 0) this.#entries[move](slot);
    }
    return this.SCALAR();
  }

  /** The slot that a pair went to, or 0. A subclass's STORE may have changed the key, or turned the pair down. */
  #store(key: string, value: V): number {
    const written: string[] = [];
    this.#written = written;
    try {
      this.STORE(key, value);
    } finally {
      this.#written = undefined;
    }
    const kept = written.filter((each) => this.#entries.find(each) !== 0);
    return kept.length === 0 ? 0 : this.#entries.find(kept.includes(key) ? key : kept[0]);
  }

  #take(key: string | undefined): [string, V] | undefined {
    return key === undefined ? undefined : [key, this.DELETE(key)!];
  }
}
