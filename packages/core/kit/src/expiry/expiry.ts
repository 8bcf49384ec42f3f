import type { LinkedMap } from '../bases/linked-map';
import type { Deadlines } from './deadlines';
import { isCurrent, type Lease } from './lease';
import { MemoryStorage } from './memory-storage';
import { reportEach } from './report';
import type { LeaseStorage } from './storage';
import { SweepSchedule } from './sweep-schedule';

/** How one cache differs from another. */
export interface ExpirySettings<K, V> {
  /** The most entries that a MemoryStorage holds, expired or not. The first in its order makes room. */
  limit?: number | undefined;
  /** What `count` and `dropDue` need. A cache that is never counted leaves it out. */
  deadlines?: Deadlines<K>;
  /** Whether a write now and then drops all that has expired. */
  sweeps?: boolean;
  /** Whether a read drops the expired entry that it finds. With `onExpire`, it always does. */
  dropsAtRead?: boolean;
  /** Whether an entry with no uses left, or one that is stored too late, stays in the storage as an expired one. */
  keepsSpent?: boolean;
  /** Whether an entry is still to be given. The default looks at its time and its uses. */
  isLive?: (key: K, lease: Lease<V>, now?: number) => boolean;
  /** The deadline that a read gives an entry. */
  renew?: ((lease: Lease<V>, now: number) => number | null) | undefined;
  /** The user's callback. It hears of each expired entry that is dropped, once the cache is in order again. */
  onExpire?: ((key: K, value: V) => unknown) | undefined;
  /** Called at once when a key gets a new lease. */
  leased?: (key: K) => void;
  /** Called at once when an entry is dropped because it has expired, or to make room. */
  dropped?: (key: K) => void;
}

/**
 * The engine of every cache whose entries expire. Its owner writes the leases; this spends their uses, renews them,
 * drops them and reports them. There is no timer: an entry is dropped only by some later operation.
 */
export class Expiry<K, V> {
  readonly #storage: LeaseStorage<K, V>;
  /** The leases in their order, if the storage is a MemoryStorage. */
  readonly #memory: LinkedMap<K, Lease<V>> | undefined;
  readonly #settings: ExpirySettings<K, V>;
  readonly #schedule = new SweepSchedule();
  readonly #deadlines: Deadlines<K> | undefined;
  /** The entries that the operation under way has dropped, and that `onExpire` has yet to hear of. */
  #unreported: [K, V][] | undefined;
  /** How many entries `dropDue` has dropped since the last sweep, which would otherwise have found them. */
  #droppedEarly = 0;

  constructor(storage: LeaseStorage<K, V>, settings: ExpirySettings<K, V>) {
    this.#storage = storage;
    this.#memory = storage instanceof MemoryStorage ? (storage as MemoryStorage<K, V>).leases : undefined;
    this.#settings = settings;
    this.#deadlines = settings.deadlines;
  }

  /** The lease of a key that has not expired. Looking at it changes nothing. */
  peek(key: K, now?: number): Lease<V> | undefined {
    const lease = this.#storage.peek(key);
    return lease !== undefined && this.#isLive(key, lease, now) ? lease : undefined;
  }

  /** The lease that a read has `found` in the storage, unless it has expired. */
  ifLive(key: K, found: Lease<V> | undefined, now?: number): Lease<V> | undefined {
    if (found === undefined || this.#isLive(key, found, now)) return found;
    if (this.#settings.onExpire || this.#settings.dropsAtRead) {
      this.#drop(key, found);
      this.#report();
    }
    return undefined;
  }

  /** Spends a use of a live entry, renews it, and returns its value. */
  use(key: K, lease: Lease<V>): V {
    const { renew } = this.#settings;
    if (lease.uses === 1) {
      this.#retire(key, lease);
      this.#report();
    } else if (lease.uses !== null || renew !== undefined) {
      const expires = renew ? renew(lease, Date.now()) : lease.expires;
      this.#storage.update(key, { ...lease, expires, uses: lease.uses === null ? null : lease.uses - 1 });
      this.#noteDeadline(key, expires);
    }
    return lease.value;
  }

  store(key: K, lease: Lease<V>, now: number): void {
    // Another hash may hold expired entries that this process never stored.
    if (this.#memory === undefined || now >= this.#schedule.earliest) this.#makeWay(key, now);
    if (isCurrent(lease, now)) {
      this.#storage.set(key, lease);
      this.noteStored(key, lease);
      const { limit } = this.#settings;
      if (limit !== undefined && this.#memory!.size > limit) this.#evict(now);
    } else {
      this.#retire(key, lease);
    }
    if (this.#unreported !== undefined) this.#report();
  }

  /** Call when a lease has been put in the storage, if that was not through `store`. */
  noteStored(key: K, lease: Lease<V>): void {
    this.#noteDeadline(key, lease.expires);
    this.#settings.leased?.(key);
  }

  /** Removes an entry. Returns its lease, unless that had expired. */
  delete(key: K): Lease<V> | undefined {
    const lease = this.#storage.peek(key);
    if (lease === undefined) return undefined;
    this.#remove(key);
    if (this.#isLive(key, lease)) return lease;
    this.#settings.onExpire?.(key, lease.value);
    return undefined;
  }

  /** Replaces every entry. `onExpire` hears of the old ones that had expired. */
  replace(leases: readonly (readonly [K, Lease<V>])[], now = Date.now()): void {
    if (this.#settings.onExpire) this.#sweep(now);
    this.#storage.replace(leases);
    this.#schedule.reset();
    this.#deadlines?.reset();
    this.#droppedEarly = 0;
    for (const [key, lease] of leases) {
      if (isCurrent(lease, now)) this.noteStored(key, lease);
      else this.#retire(key, lease);
    }
    this.#report();
  }

  /** The keys that have not expired. */
  keys(): K[] {
    const now = Date.now();
    return [...this.#storage.keys()].filter((key) => this.peek(key, now));
  }

  /** How many entries of a MemoryStorage still have time. It drops none. */
  count(): number {
    const now = Date.now();
    return now < this.#schedule.earliest ? this.#memory!.size : this.#deadlines!.countAfter(now);
  }

  /** Drops the entries that this has stored and whose time is up, without listing the storage each time. */
  dropDue(): void {
    const now = Date.now();
    if (now < this.#schedule.earliest) return;
    for (const key of this.#deadlines!.takeDue(now)) {
      const lease = this.#storage.peek(key);
      if (lease === undefined || isCurrent(lease, now)) continue;
      this.#drop(key, lease);
      this.#droppedEarly++;
    }
    this.#report();
  }

  /** Drops the entries at the start of a MemoryStorage, until one is live. Returns the key of that one. */
  trimStart(now?: number): K | undefined {
    const leases = this.#memory;
    if (!leases) return undefined;
    while (leases.size > 0 && !this.#isLive(leases.key(leases.first), leases.value(leases.first), now)) {
      this.#drop(leases.key(leases.first), leases.value(leases.first));
      this.#report();
    }
    return leases.key(leases.first);
  }

  /** Drops every expired entry. Returns how many there were. */
  purge(): number {
    const dropped = this.#sweep(Date.now());
    this.#report();
    return dropped;
  }

  #isLive(key: K, lease: Lease<V>, now?: number): boolean {
    const { isLive } = this.#settings;
    return isLive ? isLive(key, lease, now) : isCurrent(lease, now);
  }

  /** Prepares for a write. An expired key is absent, so storing it again must report it, and put it at the end. */
  #makeWay(key: K, now: number): void {
    if (this.#settings.sweeps && now >= this.#schedule.earliest && this.#schedule.isDue(now)) this.#sweep(now);
    const old = this.#storage.peek(key);
    if (old !== undefined && !isCurrent(old, now)) this.#drop(key, old);
  }

  /** Pushes out the first entry, which `onExpire` hears of only if it had expired. */
  #evict(now: number): void {
    const leases = this.#memory!;
    const key = leases.key(leases.first);
    const lease = leases.remove(leases.first);
    this.#deadlines?.delete(key);
    this.#settings.dropped?.(key);
    if (this.#settings.onExpire && !isCurrent(lease, now)) (this.#unreported ??= []).push([key, lease.value]);
  }

  /** Ends an entry that has had its last use, or whose time was up before it was stored. */
  #retire(key: K, lease: Lease<V>): void {
    if (!this.#settings.keepsSpent) return this.#drop(key, lease);
    this.#storage.set(key, { ...lease, uses: 0 });
    this.#settings.leased?.(key);
  }

  #drop(key: K, lease: Lease<V>): void {
    this.#remove(key);
    this.#settings.dropped?.(key);
    if (this.#settings.onExpire) (this.#unreported ??= []).push([key, lease.value]);
  }

  #remove(key: K): void {
    this.#storage.delete(key);
    this.#deadlines?.delete(key);
  }

  #noteDeadline(key: K, expires: number | null): void {
    this.#schedule.stored(expires ?? Infinity);
    this.#deadlines?.set(key, expires ?? Infinity);
  }

  #report(): void {
    const dropped = this.#unreported;
    this.#unreported = undefined;
    if (dropped) reportEach(this.#settings.onExpire, dropped);
  }

  #sweep(now: number): number {
    let dropped = this.#droppedEarly;
    this.#droppedEarly = 0;
    const keys = this.#storage.keys();
    this.#schedule.reset();
    for (const key of keys) {
      const lease = this.#storage.peek(key);
      if (lease === undefined || this.#isLive(key, lease, now)) {
        this.#schedule.kept(lease?.expires ?? Infinity);
      } else {
        this.#drop(key, lease);
        dropped++;
      }
    }
    return dropped;
  }
}
