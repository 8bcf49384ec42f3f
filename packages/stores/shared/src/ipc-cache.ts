import { nameOf, PerltieError, show } from '@perltie/core';
import { type Check, checkOptions, milliseconds, optional, seconds, text, textKey } from '@perltie/kit';
import { type CacheKey, cacheKey, checkLocation, checkStore, type StoreOption, uncheckedStore } from './cache-options';
import type { EncodedPair } from './store';
import { StoredHash } from './stored-hash';
import { encode } from './values';
import { purgeCache, removeCache, sizeOfCache } from './whole-cache';

/** The options of `IPCCache`. */
export interface IPCCacheOptions extends StoreOption {
  /** Caches with different namespaces do not see each other's keys. The default is `'_default'`. */
  namespace?: string | undefined;
  /** The seconds for which an entry lives. Without it, or with 0 or -1, entries do not expire. */
  expires_in?: number | undefined;
  /** Names the cache that holds the namespaces. The default is `'IPCC'`. */
  cache_key?: CacheKey | undefined;
}

const DEFAULT_KEY = 'IPCC';

const defaultLifetime: Check<number> = {
  takes: 'a number of seconds, or 0 for no expiry',
  passes: (given) => seconds.passes(given) || given === -1 || given === Infinity,
};

const OPTIONS = {
  namespace: optional(text),
  expires_in: optional(defaultLifetime, 0),
  cache_key: optional(cacheKey, DEFAULT_KEY),
  store: uncheckedStore,
};

/** Perl's IPC::Cache: values that expire, shared between processes. Use its methods, or tie a hash to it. */
export class IPCCache<V = unknown> extends StoredHash<V> {
  readonly #lifetime: number;

  constructor(options?: IPCCacheOptions) {
    const { namespace, expires_in, cache_key, store } = checkOptions(new.target.name, OPTIONS, options);
    super(checkStore(new.target.name, store).open(cache_key), namespace || '_default', { isCache: true });
    this.#lifetime = expires_in > 0 ? expires_in : Infinity;
  }

  /** Deletes a cache with all its namespaces. */
  static CLEAR(cache_key: CacheKey = DEFAULT_KEY, options?: StoreOption): void {
    removeCache(...checkLocation('IPCCache.CLEAR', cache_key, options));
  }

  /** Deletes what has expired in all namespaces, and returns the number of entries. */
  static PURGE(cache_key: CacheKey = DEFAULT_KEY, options?: StoreOption): number {
    return purgeCache(...checkLocation('IPCCache.PURGE', cache_key, options));
  }

  /** The bytes of the values in all namespaces, expired ones included until they are purged. */
  static SIZE(cache_key: CacheKey = DEFAULT_KEY, options?: StoreOption): number {
    return sizeOfCache(...checkLocation('IPCCache.SIZE', cache_key, options));
  }

  /** The value, or `undefined` if there is none or it has expired. */
  get(identifier: string | number): V | undefined {
    return this.FETCH(textKey(this, identifier));
  }

  /** Stores a value for `expires_in` seconds, or else for as long as the cache's option says. */
  set(identifier: string | number, object: V, expires_in?: number): void {
    this.STORE(textKey(this, identifier), object, expires_in);
  }

  /** Deletes every entry of this namespace. */
  clear(): void {
    this.CLEAR();
  }

  /** Deletes what has expired in this namespace, and returns the number of entries. */
  purge(): number {
    return this.table.purge();
  }

  /** Core uses an ASSIGN only if it is defined no further up than STORE. */
  override ASSIGN(pairs: readonly (readonly [string, V])[]): void {
    super.ASSIGN(pairs);
  }

  override STORE(key: string, value: V, expires_in?: number): void {
    const expires = this.#expiryAfter(expires_in ?? this.#lifetime);
    this.table.set(textKey(this, key), encode(this, key, value), { expires });
  }

  DEADLINE(now: number): number {
    return now + milliseconds(this.#lifetime);
  }

  protected override replaceEntries(pairs: EncodedPair[]): void {
    this.table.replace!(pairs, { expires: this.#expiryAfter(this.#lifetime) });
  }

  #expiryAfter(lifetime: unknown): number {
    if (typeof lifetime !== 'number' || Number.isNaN(lifetime)) {
      const message = `${nameOf(this)}: expires_in must be a number of seconds; got ${show(lifetime)}`;
      throw new PerltieError('ERR_BAD_ARGUMENT', message);
    }
    return Math.max(0, Date.now() + milliseconds(lifetime));
  }
}
