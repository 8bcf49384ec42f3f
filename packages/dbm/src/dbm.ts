import { Hash, nameOf, str } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { callback, checkArgument, optional, textKey } from '@perltie/kit';
import type { Packed } from '@perltie/shared/internal';
import { Database } from './database';
import type { Kind } from './info';
import type { Opening } from './opening';
import { canonical, type Values } from './values';

/** A DBM filter. It gives the new key or value, where Perl's changes `$_`. */
export type Filter<T> = (given: T) => T;

interface Filters<V> {
  store_key?: Filter<string> | undefined;
  fetch_key?: Filter<string> | undefined;
  store_value?: Filter<V> | undefined;
  fetch_value?: Filter<V> | undefined;
}

/** What all the DBM classes share: the operations of a hash, the four filters and `sync`. */
export abstract class Dbm<V> extends Hash {
  /** @internal */
  protected readonly database: Database;
  readonly #values: Values<V>;
  readonly #filters: Filters<V> = {};

  /** @internal */
  protected constructor(opening: Opening, kind: Kind, values: Values<V>) {
    super();
    this.database = new Database(new.target.name, opening, kind);
    this.#values = values;
  }

  /** Tells the handlers that stand on this one whether its values outlive the process. */
  get PERSISTENT(): boolean {
    return !this.database.file.isInMemory;
  }

  /** With duplicates, a listing gives a key once for each of its values. */
  get REPEATS_KEYS(): boolean {
    return this.database.file.duplicates;
  }

  /** Core commits the waiting writes at exit, so a hash that is dropped can be collected. */
  get DESTROY_AT_EXIT(): boolean {
    return false;
  }

  FETCH(key: string): V | undefined {
    return this.#fetch(key);
  }

  STORE(key: string, value: V): void {
    const stored = this.storedKey(key);
    this.database.put(stored, this.storedValue(stored, value));
  }

  EXISTS(key: string): boolean {
    return this.#has(key);
  }

  DELETE(key: string): V | undefined {
    const stored = this.storedKey(key);
    const packed = this.database.file.writableHash.first(stored);
    if (packed === undefined) return undefined;
    this.database.delete(stored);
    return this.fetchedValue(stored, packed);
  }

  override CLEAR(): void {
    this.database.clear();
  }

  /** Tries every pair before it clears, so that one which cannot be stored loses nothing. */
  ASSIGN(pairs: readonly (readonly [string, V])[]): void {
    const packed = pairs.map(([key, value]) => [this.#filteredKey(key), this.storedValue(key, value)] as const);
    this.database.clear();
    for (const [key, value] of packed) this.database.put(this.database.spell(key), value);
  }

  FIRSTKEY(): string | undefined {
    return this.database.cursor.start(false) ? this.keyAtCursor() : undefined;
  }

  NEXTKEY(_last?: string): string | undefined {
    return this.database.cursor.step(false) ? this.keyAtCursor() : undefined;
  }

  SCALAR(): number {
    return this.database.count();
  }

  PEEK(key: string): V | undefined {
    return this.#fetch(key);
  }

  HOLDS(key: string): boolean {
    return this.#has(key);
  }

  /** The key as it is stored: after its filter, and under a `compare`, as the equal key that came first. */
  FOLD(key: string): string {
    return this.storedKey(key);
  }

  /** If the commit fails, the hash stays tied, and keeps its writes. */
  UNTIE(): void {
    if (this.PERSISTENT) this.database.file.flush();
  }

  DESTROY(): void {
    this.database.file.close();
  }

  /** Commits the waiting writes, and returns 0 when they are on the disk. */
  sync(): 0 {
    this.database.file.sync();
    return 0;
  }

  /** Has `filter` change each key on its way to the file. It returns the filter before, and `undefined` removes it. */
  filter_store_key(filter: Filter<string> | undefined): Filter<string> | undefined {
    return this.#install('store_key', filter);
  }

  /** Has `filter` change each key on its way from the file. */
  filter_fetch_key(filter: Filter<string> | undefined): Filter<string> | undefined {
    return this.#install('fetch_key', filter);
  }

  /** Has `filter` change each value on its way to the file. */
  filter_store_value(filter: Filter<V> | undefined): Filter<V> | undefined {
    return this.#install('store_value', filter);
  }

  /** Has `filter` change each value on its way from the file. */
  filter_fetch_value(filter: Filter<V> | undefined): Filter<V> | undefined {
    return this.#install('fetch_value', filter);
  }

  /** @internal */
  protected storedKey(key: string | number): string {
    return this.database.spell(this.#filteredKey(key));
  }

  /** @internal */
  protected storedValue(key: string, value: V): Packed {
    const filtered = this.#filters.store_value ? this.#run('store_value', this.#values.given(value)) : value;
    return this.#values.pack(this, key, filtered);
  }

  /** @internal */
  protected fetchedValue(key: string, packed: Packed): V {
    const value = this.#values.unpack(this, key, packed);
    return this.#filters.fetch_value ? this.#run('fetch_value', value) : value;
  }

  /** @internal */
  protected keyAtCursor(): string {
    const key = this.database.cursor.key!;
    return this.#filters.fetch_key ? str(this.#run('fetch_key', key)) : key;
  }

  #fetch(key: string): V | undefined {
    const stored = this.storedKey(key);
    const packed = this.database.get(stored);
    return packed === undefined ? undefined : this.fetchedValue(stored, packed);
  }

  #has(key: string): boolean {
    return this.database.get(this.storedKey(key)) !== undefined;
  }

  #filteredKey(key: string | number): string {
    const text = textKey(this, key);
    return canonical(this.#filters.store_key ? str(this.#run('store_key', text)) : text);
  }

  #install<Name extends keyof Filters<V>>(name: Name, filter: Filters<V>[Name]): Filters<V>[Name] {
    checkArgument(`${nameOf(this)}.filter_${name}`, 'the filter', optional(callback()), filter);
    const before = this.#filters[name];
    this.#filters[name] = filter;
    return before;
  }

  /** A filter that is ported with no `return` would otherwise make every key or value empty. */
  #run<T>(name: keyof Filters<V>, given: T): T {
    const result = (this.#filters[name] as Filter<unknown>)(given);
    if (result !== undefined || given === undefined) return result as T;
    throw badArgument(`${nameOf(this)}: filter_${name} must return the new text`, result);
  }
}
