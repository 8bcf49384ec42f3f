import type { Key } from '@perltie/core';
import { isCurrent, type Lease } from './lease';
import { ListedHash } from '../bases/listed-hash';
import { HashShelf, MemoryShelf, type Shelf } from './shelves';
import { isPersistent, type Underlay } from '../layers/underlay';

/**
 * A base for hashes whose entries expire, in memory or over another hash. An expired key is absent to every operation.
 *
 * There is no timer. A write sweeps once every entry that the last sweep kept has had its time, so each entry is
 * looked at about twice, and at most two lifetimes' worth are held.
 */
export abstract class ExpiringHash<V, K extends Key = string> extends ListedHash<K> {
  readonly #beneath: Underlay<unknown> | undefined;
  readonly #shelf: Shelf<K, V>;
  #sweepAt = Infinity;
  /** Nothing in memory expires before this. */
  #earliest = Infinity;

  constructor(beneath?: Underlay<unknown>) {
    super();
    this.#beneath = beneath;
    this.#shelf = beneath ? new HashShelf(beneath) : new MemoryShelf();
  }

  /** The terms for a value that is stored at the time `now`. */
  protected abstract lease(key: K, value: V, now: number): Lease<V>;

  protected isLive(_key: K, lease: Lease<V>, now?: number): boolean {
    return isCurrent(lease, now);
  }

  /** Called when an expired entry is dropped. */
  protected dropped?(key: K): void;

  /** What FETCH gives when a key has no live entry; `expired` says that it has a dead one. */
  protected missed?(key: K, expired: boolean): V | undefined;

  get PERSISTENT(): boolean {
    return isPersistent(this.#beneath?.hash);
  }

  FETCH(key: K): V | undefined {
    const lease = this.#shelf.get(key);
    if (lease === undefined || !this.isLive(key, lease)) return this.missed?.(key, lease !== undefined);
    if (lease.uses === 1) this.#drop(key);
    else if (lease.uses !== null) this.#shelf.set(key, { ...lease, uses: lease.uses - 1 });
    return lease.value;
  }

  STORE(key: K, value: V): void {
    const now = Date.now();
    if (now >= this.#sweepAt) this.#sweep(now);
    const lease = this.lease(key, value, now);
    if (!isCurrent(lease, now)) return this.#drop(key);
    // An expired key is absent, so storing it again must put it at the back.
    const old = this.#beneath || now >= this.#earliest ? this.#shelf.peek(key) : undefined;
    if (old !== undefined && !isCurrent(old, now)) this.#shelf.delete(key);
    this.#shelf.set(key, lease);
    if (lease.expires === null) return;
    if (lease.expires < this.#earliest) this.#earliest = lease.expires;
    if (lease.expires < this.#sweepAt) this.#sweepAt = lease.expires;
  }

  EXISTS(key: K): boolean {
    return this.#live(key) !== undefined;
  }

  HOLDS(key: K): boolean {
    return this.#live(key) !== undefined;
  }

  PEEK(key: K): V | undefined {
    return this.#live(key)?.value;
  }

  DELETE(key: K): V | undefined {
    const lease = this.#shelf.peek(key);
    if (lease === undefined) return undefined;
    this.#shelf.delete(key);
    return this.isLive(key, lease) ? lease.value : undefined;
  }

  override CLEAR(): void {
    this.#shelf.clear();
  }

  KEYS(): K[] {
    const now = Date.now();
    return [...this.#shelf.keys()].filter((key) => this.#live(key, now));
  }

  SCALAR(): number {
    if (!(this.#shelf instanceof MemoryShelf)) return this.KEYS().length;
    const now = Date.now();
    if (now >= this.#earliest) this.#sweep(now);
    return this.#shelf.size;
  }

  DESTROY(): void {
    this.#beneath?.release();
  }

  /** Drops every expired entry now. Returns how many there were. */
  purge(): number {
    return this.#sweep(Date.now());
  }

  protected override front(): K | undefined {
    const shelf = this.#shelf;
    if (!(shelf instanceof MemoryShelf)) return [...shelf.keys()].find((key) => this.#live(key));
    let key;
    while ((key = shelf.first() as K | undefined) !== undefined && !this.#live(key)) this.#drop(key);
    return key;
  }

  #live(key: K, now?: number): Lease<V> | undefined {
    const lease = this.#shelf.peek(key);
    return lease !== undefined && this.isLive(key, lease, now) ? lease : undefined;
  }

  #drop(key: K): void {
    this.#shelf.delete(key);
    this.dropped?.(key);
  }

  #sweep(now: number): number {
    let dropped = 0;
    let earliest = Infinity;
    let latest = -Infinity;
    for (const key of this.#shelf.keys()) {
      const lease = this.#shelf.peek(key);
      if (lease === undefined) continue;
      if (!this.isLive(key, lease, now)) {
        this.#drop(key);
        dropped++;
      } else if (lease.expires !== null) {
        earliest = Math.min(earliest, lease.expires);
        latest = Math.max(latest, lease.expires);
      }
    }
    this.#earliest = earliest;
    this.#sweepAt = Math.max(earliest, latest);
    return dropped;
  }
}
