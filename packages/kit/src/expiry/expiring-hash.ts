import { accessTo, type HashHandler, type Key } from '@perltie/core';
import { Beneath } from '../layers/beneath';
import { Layer } from '../layers/layer';
import { isPrivate } from '../layers/privacy';
import type { Underlay } from '../layers/underlay';
import { DueKeys } from './due-keys';
import { isCurrent, type Lease } from './lease';
import { MemoryStorage } from './memory-storage';
import { RecordStorage } from './record-storage';
import { reportEach } from './report';
import { SplitStorage } from './split-storage';
import type { LeaseStorage } from './storage';
import { SweepSchedule } from './sweep-schedule';

/** What a hash may add to plain expiry. */
interface Extras<K, V> {
  onExpire?: ((key: K, value: V) => unknown) | undefined;
  /** The deadline that a read gives an entry. */
  renew?: ((lease: Lease<V>, now: number) => number | null) | undefined;
}

/**
 * A base for hashes whose entries expire, in memory or over another hash. An expired key is absent to every operation.
 * There is no timer: now and then, a write sweeps out what has expired.
 */
export abstract class ExpiringHash<V, K extends Key = string> extends Layer<K> {
  readonly #storage: LeaseStorage<K, V>;
  /** The same, where it is of that kind. */
  readonly #memory: MemoryStorage<K, V> | undefined;
  readonly #split: SplitStorage<K, V> | undefined;
  /** The hash beneath, if no one else stores in it, and what it takes to count that without listing it. */
  readonly #private: { beneath: Beneath<V, K>; due: DueKeys<K> } | undefined;
  readonly #schedule = new SweepSchedule();
  readonly #onExpire: Extras<K, V>['onExpire'];
  readonly #renew: Extras<K, V>['renew'];
  /** The entries that the operation under way has dropped. `onExpire` hears of them once the hash is in order. */
  #unreported: [K, V][] | undefined;
  /** How many entries SCALAR has dropped since the last sweep, which would otherwise have found them. */
  #droppedEarly = 0;

  constructor(given?: Beneath<V, K> | Underlay<unknown>, { onExpire, renew }: Extras<K, V> = {}) {
    const beneath =
      given instanceof Beneath ? given : given && new Beneath<V, K>(accessTo(given.hash), () => given.release());
    super(beneath);
    this.#onExpire = onExpire;
    this.#renew = renew;
    if (!beneath) this.#storage = this.#memory = new MemoryStorage();
    else if (!beneath.handler.SEES_VALUES) this.#storage = new RecordStorage(this, beneath);
    else this.#storage = this.#split = new SplitStorage(beneath);
    const obstacle = beneath && obstacleIn(beneath.handler);
    if (obstacle) beneath.refuse(this, obstacle);
    if (beneath && isPrivate(beneath)) this.#private = { beneath, due: new DueKeys(() => this.#deadlines()) };
  }

  /** The terms for a value that is stored at the time `now`. */
  protected abstract lease(key: K, value: V, now: number): Lease<V>;

  protected isLive(_key: K, lease: Lease<V>, now?: number): boolean {
    return isCurrent(lease, now);
  }

  /** Called when a key has been given a new lease. */
  protected leased?(key: K): void;

  /** Called when an expired entry is dropped. */
  protected dropped?(key: K): void;

  /** What FETCH gives when a key has no live entry; `expired` says that it has a dead one. */
  protected missed?(key: K, expired: boolean): V | undefined;

  override get SEES_VALUES(): boolean {
    return this.#onExpire !== undefined || super.SEES_VALUES;
  }

  get SELF_CONTAINED(): boolean {
    return this.#memory !== undefined || this.#private !== undefined;
  }

  FETCH(key: K): V | undefined {
    const found = this.#storage.get(key);
    if (found === undefined && this.#split === undefined) return this.missed?.(key, false);
    const lease = found !== undefined && this.isLive(key, found) ? found : this.#afterMiss(key, found, 'get');
    if (lease === undefined) return this.missed?.(key, found !== undefined);
    if (lease.uses !== null || this.#renew !== undefined) this.#use(key, lease);
    return lease.value;
  }

  LOOKUP(key: K, absent: symbol): V | symbol {
    const found = this.#storage.get(key);
    const lease = found !== undefined && this.isLive(key, found) ? found : this.#afterMiss(key, found, 'lookUp');
    if (lease === undefined) return absent;
    if (lease.uses !== null || this.#renew !== undefined) this.#use(key, lease);
    return lease.value;
  }

  STORE(key: K, value: V): void {
    const now = Date.now();
    const lease = this.lease(key, value, now);
    if (this.#memory === undefined || now >= this.#schedule.earliest) this.#makeWay(key, now);
    if (isCurrent(lease, now)) {
      this.#storage.set(key, lease);
      this.#noteStored(key, lease);
    } else {
      this.#drop(key, lease);
    }
    if (this.#unreported !== undefined) this.#report();
  }

  UPDATE(key: K, value: V): void {
    const lease = this.liveLease(key);
    if (lease === undefined) return;
    if (this.#split) this.#split.rewrite(key, (beneath) => beneath.update(key, value), lease);
    else this.#storage.update(key, { ...lease, value });
  }

  RESTORE(key: K, value: V): void {
    if (!this.#split) return this.STORE(key, value);
    const lease = this.lease(key, value, Date.now());
    this.#split.rewrite(key, (beneath) => beneath.restore(key, value), lease);
    this.#noteStored(key, lease);
  }

  EXISTS(key: K): boolean {
    const found = this.#storage.peek(key);
    return (found !== undefined && this.isLive(key, found)) || this.#afterMiss(key, found, 'lookUp') !== undefined;
  }

  HOLDS(key: K): boolean {
    return this.liveLease(key) !== undefined;
  }

  PEEK(key: K): V | undefined {
    return this.liveLease(key)?.value;
  }

  DELETE(key: K): V | undefined {
    const lease = this.#storage.peek(key);
    if (lease === undefined) return undefined;
    this.#storage.delete(key);
    if (this.isLive(key, lease)) return lease.value;
    this.#onExpire?.(key, lease.value);
    return undefined;
  }

  override CLEAR(): void {
    this.#replace([]);
  }

  ASSIGN(pairs: readonly (readonly [K, V])[]): void {
    this.#replace(pairs);
  }

  KEYS(): K[] {
    const now = Date.now();
    return [...this.#storage.keys()].filter((key) => this.liveLease(key, now));
  }

  SCALAR(): number {
    const followsClock = this.isLive === ExpiringHash.prototype.isLive;
    const now = Date.now();
    const anyExpired = now >= this.#schedule.earliest;
    if (followsClock && this.#memory) return anyExpired ? this.#memory.countAt(now) : this.#memory.size;
    if (!followsClock || !this.#private) return this.KEYS().length;
    if (anyExpired) this.#dropExpired(this.#private.due.take(now), now);
    return this.#private.beneath.count();
  }

  /** Drops every expired entry now. Returns how many there were. */
  purge(): number {
    const dropped = this.#sweep(Date.now());
    this.#report();
    return dropped;
  }

  protected override front(): K | undefined {
    const memory = this.#memory;
    if (!memory) return [...this.#storage.keys()].find((key) => this.liveLease(key));
    let key;
    while ((key = memory.first()) !== undefined && !this.liveLease(key)) this.#drop(key, memory.peek(key)!);
    if (this.#unreported === undefined) return key;
    this.#report();
    return this.front();
  }

  /** The lease of a key that has not expired. Looking at it changes nothing. */
  protected liveLease(key: K, now?: number): Lease<V> | undefined {
    const lease = this.#storage.peek(key);
    return lease !== undefined && this.isLive(key, lease, now) ? lease : undefined;
  }

  /** Spends a use of an entry, and renews it. */
  #use(key: K, lease: Lease<V>): void {
    if (lease.uses === 1) {
      this.#drop(key, lease);
      return this.#report();
    }
    const expires = this.#renew ? this.#renew(lease, Date.now()) : lease.expires;
    this.#storage.update(key, { ...lease, expires, uses: lease.uses === null ? null : lease.uses - 1 });
    this.#noteDeadline(key, expires ?? Infinity);
  }

  /** A read has found nothing, or only what has `expired`. Returns the lease of what the hash beneath loads, if any. */
  #afterMiss(key: K, expired: Lease<V> | undefined, ask: 'get' | 'lookUp'): Lease<V> | undefined {
    if (this.#onExpire === undefined && this.#split === undefined) return undefined;
    if (expired) this.#drop(key, expired);
    this.#report();
    const loaded = this.#split?.load(key, ask, (value) => this.lease(key, value, Date.now()));
    if (loaded === undefined) return undefined;
    this.#noteStored(key, loaded);
    // The read that loads an entry counts as its store, so it is given a use to spend.
    return loaded.uses === null ? loaded : { ...loaded, uses: loaded.uses + 1 };
  }

  /** Before a write. An expired key is absent, so storing it again must put it at the back. */
  #makeWay(key: K, now: number): void {
    if (now >= this.#schedule.earliest && this.#schedule.isDue(now)) this.#sweep(now);
    const old = this.#storage.peek(key);
    if (old !== undefined && !isCurrent(old, now)) this.#drop(key, old);
  }

  #replace(pairs: readonly (readonly [K, V])[]): void {
    const now = Date.now();
    if (this.#onExpire) this.#sweep(now);
    const leases = pairs.map(([key, value]) => [key, this.lease(key, value, now)] as const);
    this.#storage.replace(leases);
    this.#schedule.reset();
    this.#private?.due.reset();
    this.#droppedEarly = 0;
    for (const [key, lease] of leases) {
      if (isCurrent(lease, now)) this.#noteStored(key, lease);
      else this.#drop(key, lease);
    }
    this.#report();
  }

  #noteStored(key: K, lease: Lease<V>): void {
    this.#noteDeadline(key, lease.expires ?? Infinity);
    this.leased?.(key);
  }

  #noteDeadline(key: K, deadline: number): void {
    this.#schedule.stored(deadline);
    this.#private?.due.stored(key, deadline);
  }

  #deadlines(): [K, number][] {
    return Array.from(this.#storage.keys(), (key) => [key, this.#storage.peek(key)?.expires ?? Infinity]);
  }

  #dropExpired(keys: K[], now: number): void {
    for (const key of keys) {
      const lease = this.#storage.peek(key);
      if (lease === undefined || isCurrent(lease, now)) continue;
      this.#drop(key, lease);
      this.#droppedEarly++;
    }
    this.#report();
  }

  #drop(key: K, lease: Lease<V>): void {
    this.#storage.delete(key);
    this.dropped?.(key);
    if (this.#onExpire) (this.#unreported ??= []).push([key, lease.value]);
  }

  #report(): void {
    const dropped = this.#unreported;
    this.#unreported = undefined;
    if (dropped) reportEach(this.#onExpire, dropped);
  }

  #sweep(now: number): number {
    let dropped = this.#droppedEarly;
    this.#droppedEarly = 0;
    const keys = this.#storage.keys();
    this.#schedule.reset();
    for (const key of keys) {
      const lease = this.#storage.peek(key);
      if (lease === undefined || this.isLive(key, lease, now)) {
        this.#schedule.kept(lease?.expires ?? Infinity);
      } else {
        this.#drop(key, lease);
        dropped++;
      }
    }
    return dropped;
  }
}

/** Why entries cannot expire in a hash, if they cannot. */
function obstacleIn(handler: HashHandler): string | undefined {
  if (handler.KEEPS_KEYS) return 'has keys that cannot be deleted';
  if (!handler.SEES_VALUES || !handler.PERSISTENT) return undefined;
  return 'looks at its values and outlives the process, so their deadlines could be kept nowhere; put it on top';
}
