import { entries, isMapLike, type MapLike, nameOf } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { checkOptions, type FlatPairs, pairsOf, textKey } from '@perltie/kit';
import { StdHash } from '@perltie/std-hash';

/** Another hash: an object, a Map or the like, or a handler object. */
type Entries<V> = Readonly<Record<string, V>> | MapLike<V> | { FETCH(key: never): V | undefined; FIRSTKEY(): unknown };

/** A hash's first contents: another hash, or a flat list of keys and values. */
export type Values<V> = Entries<V> | FlatPairs<V>;

const MOST_RECENT = 4096;
const LONGEST_RECENT = 100;

/** Perl's Hash::Case: the base of hashes in which keys that `fold` alike are one key. */
export abstract class Case<V = unknown> extends StdHash<V> {
  /** The folded form of each spelling that was met lately. Looking it up takes half as long as folding again. */
  readonly #recent = new Map<string, string>();

  constructor(values?: Values<V>, options?: Record<string, never>) {
    super();
    checkOptions(nameOf(this), {}, options);
    if (values !== undefined) this.fill(values);
  }

  /** The form in which a key is kept. It must depend on the key alone. */
  protected abstract fold(key: string): string;

  override get SELF_CONTAINED(): boolean {
    return true;
  }

  override FETCH(key: string): V | undefined {
    return this.storage.get(this.folded(key));
  }

  override STORE(key: string, value: V): void {
    this.storage.set(this.folded(key), value);
  }

  override EXISTS(key: string): boolean {
    return this.storage.has(this.folded(key));
  }

  override HOLDS(key: string): boolean {
    return this.storage.has(this.folded(key));
  }

  override FOLD(key: string): string {
    return this.folded(key);
  }

  override DELETE(key: string): V | undefined {
    return super.DELETE(this.folded(key));
  }

  /** Stores a flat list of keys and values. */
  addPairs(...pairs: FlatPairs<V>): this {
    return this.#storeAll(pairsOf<V>(this, pairs));
  }

  /** Stores the entries of another hash. */
  addHashData(data: Entries<V>): this {
    return this.#storeAll(this.#entriesOf(data));
  }

  /** Replaces the contents with the entries of another hash. */
  setHash(data: Entries<V>): this {
    const pairs = this.#entriesOf(data);
    this.CLEAR();
    return this.#storeAll(pairs);
  }

  /**
   * Stores the first contents. A subclass whose STORE or `fold` needs its own fields calls this from its constructor
   * rather than pass the values to `super`, which runs before those fields are set.
   */
  protected fill(values: Values<V>): void {
    this.#storeAll(Array.isArray(values) ? pairsOf<V>(this, values) : this.#entriesOf(values));
  }

  protected folded(key: string): string {
    return this.#recent.get(key) ?? this.#foldAnew(textKey(this, key));
  }

  #foldAnew(key: string): string {
    if (key.length > LONGEST_RECENT) return this.fold(key);
    // A string that was cut from a longer one keeps all of that alive. Joining and cutting again makes a copy.
    const spelling = ` ${key}`.slice(1);
    const folded = this.fold(spelling);
    if (this.#recent.size === MOST_RECENT) this.#recent.clear();
    this.#recent.set(spelling, folded);
    return folded;
  }

  #entriesOf(data: object): [string, V][] {
    if (typeof data !== 'object' || data === null || (Symbol.iterator in data && !isMapLike(data))) {
      throw badArgument(`${nameOf(this)}: expected a hash of values`, data);
    }
    return entries(data).map(([key, value]) => [textKey(this, key), value]);
  }

  #storeAll(pairs: [string, V][]): this {
    for (const [key, value] of pairs) this.STORE(key, value);
    return this;
  }
}
