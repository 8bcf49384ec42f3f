import type { Key } from '@perltie/core';
import { ABSENT, type Beneath } from '@perltie/core/internal';
import { OwnKeys } from '../layers/own-keys';
import type { Lease } from './lease';
import type { LeaseStorage } from './storage';

const FEW = 16;

/** For a hash that looks at its values: it gets them bare, and their terms stay in memory. */
export class SplitStorage<K extends Key, V> implements LeaseStorage<K, V> {
  readonly #beneath: Beneath<V, K>;
  readonly #own: OwnKeys<K>;
  /** The leases without their values, by the layer's spelling of their keys. */
  readonly #terms = new Map<K, Lease<unknown>>();
  #pruneAt = FEW;

  constructor(beneath: Beneath<V, K>) {
    this.#beneath = beneath;
    this.#own = new OwnKeys(beneath);
  }

  get(key: K): Lease<V> | undefined {
    const terms = this.#termsOf(key);
    const value = terms ? this.#beneath.lookUp(key) : ABSENT;
    return value === ABSENT ? undefined : { ...terms!, value };
  }

  peek(key: K): Lease<V> | undefined {
    const terms = this.#termsOf(key);
    return terms && { ...terms, value: this.#beneath.peek(key) as V };
  }

  /** Asks the hash beneath for a key that it lacks. If it loads one, the entry gets the terms that `lease` gives. */
  load(key: K, ask: 'get' | 'lookUp', lease: (value: V) => Lease<V>): Lease<V> | undefined {
    if (this.#beneath.holds(key)) return undefined;
    const value = this.#beneath[ask](key) as V;
    if (!this.#beneath.holds(key)) return undefined;
    const loaded = lease(value);
    this.#keep(this.#own.add(key), loaded);
    return loaded;
  }

  set(key: K, lease: Lease<V>): void {
    this.write(key, lease, 'set');
  }

  /** `set`, by the given method of the hash beneath. */
  write(key: K, lease: Lease<V>, method: 'set' | 'update' | 'restore'): void {
    const own = this.#own.claim(key, () => this.#beneath[method](key, lease.value));
    this.#keep(own, lease);
  }

  update(key: K, lease: Lease<V>): void {
    const own = this.#own.find(key);
    if (own !== undefined) this.#keep(own, lease);
  }

  delete(key: K): void {
    const own = this.#own.find(key);
    if (own === undefined) return;
    this.#beneath.delete(key);
    this.#forget(own);
  }

  replace(leases: readonly (readonly [K, Lease<V>])[]): void {
    const listed = new Set(this.keys());
    const pairs = leases.map(([key, lease]) => [key, lease.value] as const);
    this.#beneath.replace((key) => listed.has(key), pairs);
    this.#own.clear();
    this.#terms.clear();
    for (const [key, lease] of leases) this.#keep(this.#own.add(key), lease);
  }

  keys(): Iterable<K> {
    return this.#own.listing().values();
  }

  #termsOf(key: K): Lease<unknown> | undefined {
    return this.#beneath.holds(key) ? this.#terms.get(this.#own.find(key)!) : undefined;
  }

  #keep(own: K, lease: Lease<V>): void {
    this.#terms.set(own, { ...lease, value: undefined });
    if (this.#terms.size < this.#pruneAt) return;
    // The hash beneath does not say what it evicts.
    for (const key of this.#terms.keys()) if (!this.#beneath.holds(key)) this.#forget(key);
    this.#pruneAt = this.#terms.size * 2 + FEW;
  }

  #forget(own: K): void {
    this.#own.delete(own);
    this.#terms.delete(own);
  }
}
