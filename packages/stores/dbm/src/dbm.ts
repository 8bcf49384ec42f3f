import { Hash } from '@perltie/core';
import { Database } from './database';
import { FilterLayer } from './filter-layer';
import type { Filter, Holding, Kind, Opening } from './types';

/** What all the DBM classes share: the operations of a hash, the four filters and `sync`. */
export abstract class Dbm<V> extends Hash {
  readonly #database: Database;
  readonly #layer: FilterLayer<V>;

  protected constructor(opening: Opening, kind: Kind, holding: Holding) {
    super();
    this.#database = new Database(new.target.name, opening, kind);
    this.#layer = new FilterLayer(this, this.#database, holding);
  }

  /** Tells the handlers that stand on this one whether its values outlive the process. */
  get PERSISTENT(): boolean {
    return !this.#database.file.isInMemory;
  }

  /** With duplicates, a listing gives a key once for each of its values. */
  get REPEATS_KEYS(): boolean {
    return this.#database.file.duplicates;
  }

  /** Core commits the waiting writes at exit, so a hash that is dropped can be collected. */
  get DESTROY_AT_EXIT(): boolean {
    return false;
  }

  FETCH(key: string): V | undefined {
    return this.#fetch(key);
  }

  STORE(key: string, value: V): void {
    const stored = this.#layer.storedKey(key);
    this.#database.put(stored, this.#layer.storedValue(stored, value));
  }

  EXISTS(key: string): boolean {
    return this.#has(key);
  }

  DELETE(key: string): V | undefined {
    const stored = this.#layer.storedKey(key);
    const packed = this.#database.file.writableHash.first(stored);
    if (packed === undefined) return undefined;
    this.#database.delete(stored);
    return this.#layer.fetchedValue(stored, packed);
  }

  override CLEAR(): void {
    this.#database.clear();
  }

  /** Tries every pair before it clears, so that one which cannot be stored loses nothing. */
  ASSIGN(pairs: readonly (readonly [string, V])[]): void {
    const packed = pairs.map(
      ([key, value]) => [this.#layer.filteredKey(key), this.#layer.storedValue(key, value)] as const,
    );
    this.#database.clear();
    for (const [key, value] of packed) this.#database.put(this.#database.spell(key), value);
  }

  FIRSTKEY(): string | undefined {
    return this.#database.cursor.start(false) ? this.#layer.keyAtCursor() : undefined;
  }

  NEXTKEY(_last?: string): string | undefined {
    return this.#database.cursor.step(false) ? this.#layer.keyAtCursor() : undefined;
  }

  SCALAR(): number {
    return this.#database.count();
  }

  PEEK(key: string): V | undefined {
    return this.#fetch(key);
  }

  HOLDS(key: string): boolean {
    return this.#has(key);
  }

  /** The key as it is stored: after its filter, and under a `compare`, as the equal key that came first. */
  FOLD(key: string): string {
    return this.#layer.storedKey(key);
  }

  /** If the commit fails, the hash stays tied, and keeps its writes. */
  UNTIE(): void {
    if (this.PERSISTENT) this.#database.file.flush();
  }

  DESTROY(): void {
    this.#database.file.close();
  }

  /** Commits the waiting writes, and returns 0 when they are on the disk. */
  sync(): 0 {
    this.#database.file.sync();
    return 0;
  }

  /** Has `filter` change each key on its way to the file. It returns the filter before, and `undefined` removes it. */
  filter_store_key(filter: Filter<string> | undefined): Filter<string> | undefined {
    return this.#layer.install('store_key', filter);
  }

  /** Has `filter` change each key on its way from the file. */
  filter_fetch_key(filter: Filter<string> | undefined): Filter<string> | undefined {
    return this.#layer.install('fetch_key', filter);
  }

  /** Has `filter` change each value on its way to the file. */
  filter_store_value(filter: Filter<V> | undefined): Filter<V> | undefined {
    return this.#layer.install('store_value', filter);
  }

  /** Has `filter` change each value on its way from the file. */
  filter_fetch_value(filter: Filter<V> | undefined): Filter<V> | undefined {
    return this.#layer.install('fetch_value', filter);
  }

  #fetch(key: string): V | undefined {
    const stored = this.#layer.storedKey(key);
    const packed = this.#database.get(stored);
    return packed === undefined ? undefined : this.#layer.fetchedValue(stored, packed);
  }

  #has(key: string): boolean {
    return this.#database.get(this.#layer.storedKey(key)) !== undefined;
  }
}
