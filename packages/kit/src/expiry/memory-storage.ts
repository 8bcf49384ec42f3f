import { MapFront } from '../bases/map-front';
import { Countdown } from './countdown';
import type { Lease } from './lease';
import type { LeaseStorage } from './storage';

/** Leases in a Map. */
export class MemoryStorage<K, V> implements LeaseStorage<K, V> {
  readonly #leases = new Map<K, Lease<V>>();
  readonly #front = new MapFront(this.#leases);
  /** Made when it is first needed, so that a hash which is never counted does not pay for it. */
  #countdown: Countdown<K> | undefined;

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
    this.#countdown?.set(key, lease.expires ?? Infinity);
  }

  update(key: K, lease: Lease<V>): void {
    this.set(key, lease);
  }

  delete(key: K): void {
    this.#leases.delete(key);
    this.#front.deleted(key);
    this.#countdown?.delete(key);
  }

  replace(leases: readonly (readonly [K, Lease<V>])[]): void {
    this.#leases.clear();
    this.#front.reset();
    this.#countdown = undefined;
    for (const [key, lease] of leases) this.set(key, lease);
  }

  keys(): Iterable<K> {
    this.#front.reset();
    return this.#leases.keys();
  }

  first(): K | undefined {
    return this.#front.get();
  }

  /** How many leases still have time. */
  countAt(now: number): number {
    if (!this.#countdown?.isGoodAt(now)) {
      this.#countdown = new Countdown(Array.from(this.#leases, ([key, lease]) => [key, lease.expires ?? Infinity]));
    }
    return this.#countdown.count(now);
  }
}
