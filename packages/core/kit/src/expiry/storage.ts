import type { Lease } from './lease';

/** Where an Expiry keeps its leases. It knows nothing of time: what it gives may have expired. */
export interface LeaseStorage<K, V> {
  /** A read that counts as a use, to a storage that keeps its entries in order of use. */
  get(key: K): Lease<V> | undefined;
  peek(key: K): Lease<V> | undefined;
  set(key: K, lease: Lease<V>): void;
  /** Changes the terms of an entry. To the hash beneath, that is no new write. */
  update(key: K, lease: Lease<V>): void;
  delete(key: K): void;
  /** Replaces every lease. Whatever else the hash beneath holds stays. */
  replace(leases: readonly (readonly [K, Lease<V>])[]): void;
  /** Every key that may have a lease. */
  keys(): Iterable<K>;
}
