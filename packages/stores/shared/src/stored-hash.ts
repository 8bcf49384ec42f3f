import { types } from 'node:util';
import { canShortcut, nameOf, PerltieError, show } from '@perltie/core';
import { ListedHash, textKey } from '@perltie/kit';
import type { Compare } from './key-order';
import { type Notes, notesIn, notesTableOf } from './notes';
import type { EncodedPair, Entries, Table, Volume } from './store';
import { decode, decodeCached, encode } from './values';

/** How a handler treats its entries. */
interface Traits {
  /** Lists the keys in this order. */
  compare?: Compare | undefined;
  /** Takes a value that cannot be read for one that is missing. */
  isCache?: boolean | undefined;
}

/** The base of every handler whose entries are in a store. Values are copied in and out. */
export abstract class StoredHash<V = unknown> extends ListedHash {
  /** Tells the handlers that stand on this one that its values outlive the process. */
  readonly PERSISTENT = true;
  readonly #volume: Volume;
  readonly #namespace: string;
  readonly #compare: Compare | undefined;
  readonly #isCache: boolean;
  #table: Table | undefined;

  /** The hash owns the volume, and closes it in DESTROY. */
  constructor(volume: Volume, namespace: string, { compare, isCache = false }: Traits = {}) {
    super();
    this.#compare = compare;
    this.#isCache = isCache;
    this.#volume = volume;
    this.#namespace = namespace;
    this.#table = volume.table(namespace);
  }

  /** A store has nothing to save at exit, so one that is dropped can be collected. */
  get DESTROY_AT_EXIT(): boolean {
    return false;
  }

  /** For the handlers that stand on this one. The notes last until the hash is cleared. */
  get NOTES(): Notes | undefined {
    return this.#table && notesIn(notesTableOf(this.#volume, this.#namespace));
  }

  protected get table(): Table {
    if (this.#table) return this.#table;
    throw new PerltieError('ERR_CLOSED', `${nameOf(this)}: the store was closed when the hash was untied`);
  }

  /** Where the hash's operations go: the table, unless a subclass puts something before it. */
  protected get entries(): Entries {
    return this.table;
  }

  FETCH(key: string): V | undefined {
    return this.#valueIn(key, this.entries.get(textKey(this, key)));
  }

  STORE(key: string, value: V): void {
    this.entries.set(textKey(this, key), encode(this, key, value));
  }

  EXISTS(key: string): boolean {
    return this.#has(key);
  }

  DELETE(key: string): V | undefined {
    return this.#valueIn(key, this.entries.delete(textKey(this, key)));
  }

  override CLEAR(): void {
    this.entries.clear();
    // What stands before the table may yet take the change back.
    if (this.entries !== this.table) return;
    const notes = notesTableOf(this.#volume, this.#namespace);
    if (notes.count() > 0) notes.clear();
  }

  /** Tries every pair before it clears, so that one which cannot be stored loses nothing. */
  ASSIGN(pairs: readonly (readonly [string, V])[]): void {
    const encoded = new Map(pairs.map(([key, value]) => [textKey(this, key), encode(this, key, value)]));
    const isShortcutSafe = canShortcut(this, 'replaceEntries', 'STORE') && canShortcut(this, 'replaceEntries', 'CLEAR');
    if (this.entries.replace && isShortcutSafe) return this.replaceEntries([...encoded]);
    this.CLEAR();
    for (const [key, value] of pairs) this.STORE(key, value);
  }

  SCALAR(): number {
    return this.entries.count();
  }

  KEYS(): string[] {
    const keys = this.entries.keys();
    return this.#compare ? keys.sort(this.#compare) : keys;
  }

  PEEK(key: string): V | undefined {
    return this.#valueIn(key, this.entries.get(textKey(this, key)));
  }

  HOLDS(key: string): boolean {
    return this.#has(key);
  }

  /** Every string is a key of its own. */
  FOLD(key: string): string {
    return textKey(this, key);
  }

  DESTROY(): void {
    if (this.#table) this.#volume.close();
    this.#table = undefined;
  }

  protected override front(): string | undefined {
    return this.#compare ? this.KEYS()[0] : this.entries.firstKey();
  }

  /** CLEAR and a STORE of each pair, in one step. It is called only where `entries` has `replace`. */
  protected replaceEntries(pairs: EncodedPair[]): void {
    this.entries.replace!(pairs);
  }

  /** Calls the body of a transaction, which must have done all its work when it returns. */
  protected callBody<R>(body: () => R): R {
    if (typeof body !== 'function') {
      throw new PerltieError('ERR_BAD_ARGUMENT', `${nameOf(this)}: transaction takes a function; got ${show(body)}`);
    }
    // An async function is not even started: what follows its first `await` would run outside the transaction.
    if (!types.isAsyncFunction(body)) {
      const result = body();
      if (!types.isPromise(result)) return result;
    }
    throw new PerltieError('ERR_NOT_SYNCHRONOUS', `${nameOf(this)}: a transaction cannot wait for a promise`);
  }

  #has(key: string): boolean {
    if (!this.#isCache) return this.entries.has(textKey(this, key));
    return decodeCached(key, this.entries.get(textKey(this, key))) !== undefined;
  }

  #valueIn(key: string, bytes: Uint8Array | undefined): V | undefined {
    return (this.#isCache ? decodeCached(key, bytes)?.value : bytes && decode(key, bytes)) as V | undefined;
  }
}
