import { type Key, PerltieError, show } from '@perltie/core';
import type { Beneath } from '../layers/beneath';
import type { Lease } from './lease';
import type { LeaseStorage } from './storage';

/** Leases as records in another hash, where they last as long as it does. What else it holds is not seen. */
export class RecordStorage<K extends Key, V> implements LeaseStorage<K, V> {
  readonly #beneath: Beneath<unknown, K>;
  readonly #owner: object;
  #hasKeptOne = false;

  constructor(owner: object, beneath: Beneath<unknown, K>) {
    this.#owner = owner;
    this.#beneath = beneath;
  }

  get(key: K): Lease<V> | undefined {
    return this.#asLease(key, this.#beneath.get(key));
  }

  peek(key: K): Lease<V> | undefined {
    return this.#asLease(key, this.#beneath.peek(key));
  }

  set(key: K, lease: Lease<V>): void {
    this.#beneath.set(key, lease);
    if (!this.#hasKeptOne) this.#checkKept(key);
  }

  update(key: K, lease: Lease<V>): void {
    this.#beneath.update(key, lease);
  }

  delete(key: K): void {
    if (this.peek(key)) this.#beneath.delete(key);
  }

  replace(leases: readonly (readonly [K, Lease<V>])[]): void {
    this.#beneath.replace((key) => this.peek(key) !== undefined, leases);
    if (!this.#hasKeptOne && leases.length > 0) this.#checkKept(leases[0][0]);
  }

  keys(): K[] {
    return this.#beneath.keys();
  }

  /** A hash that changes its values, and does not say so, would otherwise lose every entry in silence. */
  #checkKept(key: K): void {
    const stored = this.#beneath.peek(key);
    this.#hasKeptOne = this.#asLease(key, stored) !== undefined;
    if (this.#hasKeptOne || stored === undefined) return;
    this.#beneath.delete(key);
    throw this.#beneath.unfit(this.#owner, 'changes the values that it is given, unless it has SEES_VALUES = true');
  }

  #asLease(key: K, stored: unknown): Lease<V> | undefined {
    const { lease: version, uses } = (stored ?? {}) as { lease?: unknown; uses?: unknown };
    if (typeof version !== 'number' || uses === undefined) return undefined;
    if (version === 1) return stored as Lease<V>;
    const message = `The entry at ${show(key)} is in expiry format ${version}; this release of perltie reads format 1`;
    throw new PerltieError('ERR_FORMAT_VERSION', message);
  }
}
