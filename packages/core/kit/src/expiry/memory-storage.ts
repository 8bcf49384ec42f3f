import { LinkedMap } from '../bases/linked-map';
import type { Lease } from './lease';
import type { LeaseStorage } from './storage';

/** Leases in this process's memory. */
export class MemoryStorage<K, V> implements LeaseStorage<K, V> {
  /** The oldest, or the one that was used longest ago, is first. */
  readonly leases = new LinkedMap<K, Lease<V>>();
  readonly #byUse: boolean;

  /** By `'age'`, keys are listed as they were added. By `'use'`, the one read or written last is listed first. */
  constructor(order: 'age' | 'use') {
    this.#byUse = order === 'use';
  }

  get(key: K): Lease<V> | undefined {
    return this.#byUse ? this.leases.value(this.leases.use(key)) : this.peek(key);
  }

  peek(key: K): Lease<V> | undefined {
    return this.leases.value(this.leases.find(key));
  }

  set(key: K, lease: Lease<V>): void {
    const slot = this.leases.put(key, lease);
    if (this.#byUse) this.leases.moveToEnd(slot);
  }

  update(key: K, lease: Lease<V>): void {
    this.leases.put(key, lease);
  }

  delete(key: K): void {
    this.leases.remove(this.leases.find(key));
  }

  replace(leases: readonly (readonly [K, Lease<V>])[]): void {
    this.leases.clear();
    for (const [key, lease] of leases) this.set(key, lease);
  }

  keys(): K[] {
    return this.#byUse ? this.leases.keys().reverse() : this.leases.keys();
  }
}
