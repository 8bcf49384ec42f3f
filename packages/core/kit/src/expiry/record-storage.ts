import { isReference, type Key, PerltieError, show } from '@perltie/core';
import type { Beneath } from '@perltie/core/internal';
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
    throw this.#beneath.unfit(this.#owner, 'changes the values that it is given, unless its SEES_VALUES is true');
  }

  #asLease(key: K, stored: unknown): Lease<V> | undefined {
    if (!isRecord(stored)) return undefined;
    if (stored.lease === 1) return stored as Lease<V>;
    const message = `The entry at ${show(key)} is in expiry format ${stored.lease}; this release of perltie reads format 1`;
    throw new PerltieError('ERR_FORMAT_VERSION', message);
  }
}

const MEMBERS = ['lease', 'expires', 'uses', 'lifetime', 'file'];

const isLimit = (member: unknown) => member === null || typeof member === 'number';

/** Whether a value has the whole form of a lease, in this format or a later one. Any other is someone else's. */
function isRecord(stored: unknown): stored is { lease: number } {
  if (!isReference(stored)) return false;
  const { lease, expires, uses } = stored as Record<string, unknown>;
  if (!Number.isInteger(lease) || !isLimit(expires) || !isLimit(uses)) return false;
  // A hash that keeps its values as JSON leaves out a `value` of `undefined`.
  return 'value' in stored || Object.keys(stored).every((name) => MEMBERS.includes(name));
}
