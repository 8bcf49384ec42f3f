import { atOnce, bool, entries, isPromise, nameOf } from '@perltie/core';
import { anyHash, callback, checkArgument, optional, textKey } from '@perltie/kit';
import { StdHash } from '@perltie/std-hash';
import { follow } from './promises';

/** Perl's Tie::Memoize: a hash that loads each value when it is first asked for, and remembers what is missing too. */
export class TieMemoize<V = unknown, Data = undefined> extends StdHash<V> {
  /** What is known of keys that have no value yet. Delete a key here to have it asked about again. */
  readonly existence = new Map<string, boolean>();
  protected readonly fetch: (key: string, data: Data) => V | undefined;
  protected readonly exists: ((key: string, data: Data) => unknown) | undefined;
  protected readonly data: Data;

  /**
   * @param fetch Loads a value; `undefined` means that the key does not exist.
   * @param data Passed to both functions.
   * @param exists Says whether a key exists, where that is cheaper than loading it.
   * @param values Values that are known from the start.
   * @param existence Keys that are known from the start to exist, or not to.
   */
  constructor(
    fetch: (key: string, data: Data) => V | undefined,
    data?: Data,
    exists?: (key: string, data: Data) => unknown,
    values: Readonly<Record<string, V>> | ReadonlyMap<string, V> = {},
    existence: Readonly<Record<string, boolean | number>> | ReadonlyMap<string, boolean | number> = {},
  ) {
    super();
    const name = nameOf(this);
    this.fetch = checkArgument(name, 'fetch', callback<typeof fetch>(), fetch);
    this.exists = checkArgument(name, 'exists', optional(callback<NonNullable<typeof exists>>()), exists);
    this.data = data as Data;
    checkArgument(name, 'values', anyHash, values);
    checkArgument(name, 'existence', anyHash, existence);
    for (const [key, value] of entries(values)) this.storage.set(key, value as V);
    for (const [key, known] of entries(existence)) this.existence.set(key, bool(known));
  }

  get SEES_VALUES(): boolean {
    return true;
  }

  override get SELF_CONTAINED(): boolean {
    return true;
  }

  override FETCH(key: string): V | undefined {
    const value = this.storage.get(key);
    return value !== undefined || this.storage.has(key) ? value : this.#load(key);
  }

  override STORE(key: string, value: V): void {
    this.storage.set(textKey(this, key), value);
  }

  override EXISTS(key: string): boolean {
    if (this.storage.has(key)) return true;
    let known = this.existence.get(key);
    if (known !== undefined) return known;
    if (!this.exists || this.exists === this.fetch) return this.#load(key) !== undefined;
    known = bool(atOnce(this, 'exists', this.exists(textKey(this, key), this.data)));
    this.existence.set(key, known);
    return known;
  }

  /** Whether the value has been loaded or stored. */
  override HOLDS(key: string): boolean {
    return this.storage.has(key);
  }

  override FOLD(key: string): string {
    return key;
  }

  /** The value, if it has been loaded or stored. */
  PEEK(key: string): V | undefined {
    return this.storage.get(key);
  }

  #load(key: string): V | undefined {
    if (this.existence.get(key) === false) return undefined;
    const loaded = this.fetch(textKey(this, key), this.data);
    const value = isPromise(loaded) ? this.#untilRejected(key, loaded) : loaded;
    if (value === undefined) {
      this.existence.set(key, false);
    } else {
      this.existence.delete(key);
      this.storage.set(key, value);
    }
    return value;
  }

  #untilRejected(key: string, loading: PromiseLike<unknown>): V {
    const shared = follow(
      loading,
      () => {},
      () => {
        if (this.storage.get(key) === shared) super.DELETE(key);
      },
    ) as V;
    return shared;
  }
}
