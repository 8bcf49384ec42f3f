import { clear, del, get, type Key, peek, peekKeys, PerltieError, set, show } from '@perltie/core';
import type { Lease } from './lease';
import { MapFront } from '../bases/map-front';
import type { Underlay } from '../layers/underlay';

/** Where an ExpiringHash keeps its leases. */
export interface Shelf<K, V> {
  /** A read that counts as a use of the hash beneath. */
  get(key: K): Lease<V> | undefined;
  peek(key: K): Lease<V> | undefined;
  set(key: K, lease: Lease<V>): void;
  delete(key: K): void;
  clear(): void;
  keys(): Iterable<K>;
}

export class MemoryShelf<K, V> implements Shelf<K, V> {
  readonly #leases = new Map<K, Lease<V>>();
  readonly #front = new MapFront(this.#leases);

  get size(): number {
    return this.#leases.size;
  }

  get(key: K): Lease<V> | undefined {
    return this.#leases.get(key);
  }

  peek(key: K): Lease<V> | undefined {
    return this.#leases.get(key);
  }

  set(key: K, lease: Lease<V>): void {
    this.#leases.set(key, lease);
  }

  delete(key: K): void {
    this.#leases.delete(key);
    this.#front.deleted(key);
  }

  clear(): void {
    this.#leases.clear();
    this.#front.reset();
  }

  keys(): Iterable<K> {
    this.#front.reset();
    return this.#leases.keys();
  }

  first(): K | undefined {
    return this.#front.get();
  }
}

/** Leases in another hash. What else that hash holds is not seen, and is never purged. */
export class HashShelf<K extends Key, V> implements Shelf<K, V> {
  readonly #hash: object;

  constructor({ hash }: Underlay<unknown>) {
    this.#hash = hash;
  }

  get(key: K): Lease<V> | undefined {
    return this.#asLease(key, get(this.#hash, key));
  }

  peek(key: K): Lease<V> | undefined {
    return this.#asLease(key, peek(this.#hash, key));
  }

  set(key: K, lease: Lease<V>): void {
    set<object, Key, unknown>(this.#hash, key, lease);
  }

  delete(key: K): void {
    del(this.#hash, key);
  }

  clear(): void {
    clear(this.#hash);
  }

  keys(): K[] {
    return peekKeys(this.#hash) as K[];
  }

  #asLease(key: K, stored: unknown): Lease<V> | undefined {
    const { lease: version, uses } = (stored ?? {}) as { lease?: unknown; uses?: unknown };
    if (typeof version !== 'number' || uses === undefined) return undefined;
    if (version === 1) return stored as Lease<V>;
    const message = `The entry at ${show(key)} is in expiry format ${version}; this release of perltie reads format 1`;
    throw new PerltieError('ERR_FORMAT_VERSION', message);
  }
}
