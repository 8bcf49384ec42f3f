import type { Lease } from '@perltie/kit';
import type { LeaseStorage } from '@perltie/kit/internal';

/** Leases that go when their keys are collected. They have no order, and cannot be listed. */
export class WeakStorage<K extends object, V> implements LeaseStorage<K, V> {
  #leases = new WeakMap<K, Lease<V>>();

  get(key: K): Lease<V> | undefined {
    return this.#leases.get(key);
  }

  peek(key: K): Lease<V> | undefined {
    return this.#leases.get(key);
  }

  set(key: K, lease: Lease<V>): void {
    this.#leases.set(key, lease);
  }

  update(key: K, lease: Lease<V>): void {
    this.#leases.set(key, lease);
  }

  delete(key: K): void {
    this.#leases.delete(key);
  }

  replace(leases: readonly (readonly [K, Lease<V>])[]): void {
    this.#leases = new WeakMap(leases);
  }

  keys(): K[] {
    return [];
  }
}
