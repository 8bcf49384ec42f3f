import type { HashHandler, Key } from '@perltie/core';
import type { Beneath } from '@perltie/core/internal';
import { Layer } from '../layers/layer';
import { isPrivate } from '../layers/privacy';
import { asBeneath, type Underlay } from '../layers/underlay';
import { Deadlines } from './deadlines';
import { Expiry, type ExpirySettings } from './expiry';
import { isCurrent, type Lease } from './lease';
import { MemoryStorage } from './memory-storage';
import { RecordStorage } from './record-storage';
import { SplitStorage } from './split-storage';
import type { LeaseStorage } from './storage';

/** What a hash may add to plain expiry. */
interface Extras<K, V> extends Pick<ExpirySettings<K, V>, 'onExpire' | 'renew'> {
  /** Whether an expired entry stays in the hash beneath until it is stored again, deleted or purged. */
  keepsExpired?: boolean;
}

/**
 * A base for hashes whose entries expire, in memory or over another hash. An expired key is absent to every operation.
 * There is no timer: now and then, a write sweeps out what has expired.
 */
export abstract class ExpiringHash<V, K extends Key = string> extends Layer<K> {
  readonly #expiry: Expiry<K, V>;
  readonly #storage: LeaseStorage<K, V>;
  /** The storage again, if the values are kept apart from their terms. */
  readonly #split: SplitStorage<K, V> | undefined;
  readonly #beneath: Beneath<V, K> | undefined;
  /** Whether nothing else can store where the entries are. */
  readonly #isAlone: boolean;
  readonly #hasCallback: boolean;

  constructor(given?: Beneath<V, K> | Underlay<unknown>, { onExpire, renew, keepsExpired = false }: Extras<K, V> = {}) {
    const beneath = given && asBeneath(given);
    super(beneath);
    const obstacle = beneath && obstacleIn(beneath.handler);
    if (obstacle) beneath.refuse(this, obstacle);
    if (!beneath) this.#storage = new MemoryStorage('age');
    else if (!beneath.handler.SEES_VALUES) this.#storage = new RecordStorage(this, beneath);
    else this.#storage = this.#split = new SplitStorage(beneath);
    this.#beneath = beneath;
    this.#isAlone = !beneath || (!keepsExpired && isPrivate(beneath));
    this.#hasCallback = onExpire !== undefined;
    this.#expiry = new Expiry(this.#storage, {
      deadlines: new Deadlines(this.#storage),
      sweeps: !keepsExpired,
      keepsSpent: keepsExpired,
      // The hash beneath may load the key again, once it no longer has it.
      dropsAtRead: this.#split !== undefined,
      renew,
      onExpire,
      isLive: (key, lease, now) => this.isLive(key, lease, now),
      leased: (key) => this.leased?.(key),
      dropped: (key) => this.dropped?.(key),
    });
  }

  /** The terms for a value that is stored at the time `now`. */
  protected abstract lease(key: K, value: V, now: number): Lease<V>;

  /** Whether an entry is still to be given. */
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
    return this.#hasCallback || super.SEES_VALUES;
  }

  get SELF_CONTAINED(): boolean {
    return this.#isAlone;
  }

  FETCH(key: K): V | undefined {
    const found = this.#storage.get(key);
    if (found === undefined && this.#split === undefined) return this.missed?.(key, false);
    const lease = this.#expiry.ifLive(key, found) ?? (this.#split && this.#load(key, 'get'));
    return lease ? this.#expiry.use(key, lease) : this.missed?.(key, found !== undefined);
  }

  LOOKUP(key: K, absent: symbol): V | symbol {
    const lease = this.#expiry.ifLive(key, this.#storage.get(key)) ?? (this.#split && this.#load(key, 'lookUp'));
    return lease ? this.#expiry.use(key, lease) : absent;
  }

  STORE(key: K, value: V): void {
    const now = Date.now();
    this.#expiry.store(key, this.lease(key, value, now), now);
  }

  UPDATE(key: K, value: V): void {
    const lease = this.liveLease(key);
    if (lease === undefined) return;
    if (this.#split) this.#split.write(key, { ...lease, value }, 'update');
    else this.#storage.update(key, { ...lease, value });
  }

  RESTORE(key: K, value: V): void {
    if (!this.#split) return this.STORE(key, value);
    const lease = this.lease(key, value, Date.now());
    this.#split.write(key, lease, 'restore');
    this.#expiry.noteStored(key, lease);
  }

  EXISTS(key: K): boolean {
    return (
      (this.#expiry.ifLive(key, this.#storage.peek(key)) ?? (this.#split && this.#load(key, 'lookUp'))) !== undefined
    );
  }

  HOLDS(key: K): boolean {
    return this.liveLease(key) !== undefined;
  }

  FOLD(key: K): Key | undefined {
    return this.#beneath ? this.#beneath.spellingOf(key) : key;
  }

  PEEK(key: K): V | undefined {
    return this.liveLease(key)?.value;
  }

  DELETE(key: K): V | undefined {
    return this.#expiry.delete(key)?.value;
  }

  override CLEAR(): void {
    this.#expiry.replace([]);
  }

  ASSIGN(pairs: readonly (readonly [K, V])[]): void {
    const now = Date.now();
    const leases = pairs.map(([key, value]) => [key, this.lease(key, value, now)] as const);
    this.#expiry.replace(leases, now);
  }

  KEYS(): K[] {
    return this.#expiry.keys();
  }

  SCALAR(): number {
    const followsClock = this.isLive === ExpiringHash.prototype.isLive;
    if (!followsClock || !this.#isAlone) return this.KEYS().length;
    if (!this.#beneath) return this.#expiry.count();
    this.#expiry.dropDue();
    return this.#beneath.count();
  }

  /** Drops every expired entry now. Returns how many there were. */
  purge(): number {
    return this.#expiry.purge();
  }

  protected override front(): K | undefined {
    return this.#beneath ? [...this.#storage.keys()].find((key) => this.liveLease(key)) : this.#expiry.trimStart();
  }

  /** The lease of a key that has not expired. Looking at it changes nothing. */
  protected liveLease(key: K, now?: number): Lease<V> | undefined {
    return this.#expiry.peek(key, now);
  }

  /** After a miss: the lease of what the hash beneath loads for the key, if it loads anything. */
  #load(key: K, ask: 'get' | 'lookUp'): Lease<V> | undefined {
    const loaded = this.#split!.load(key, ask, (value) => this.lease(key, value, Date.now()));
    if (loaded === undefined) return undefined;
    this.#expiry.noteStored(key, loaded);
    // The read that loads an entry counts as its store, so it is given a use to spend.
    return loaded.uses === null ? loaded : { ...loaded, uses: loaded.uses + 1 };
  }
}

/** Why entries cannot expire in a hash, if they cannot. */
function obstacleIn(handler: HashHandler): string | undefined {
  if (handler.KEEPS_KEYS) return 'has keys that cannot be deleted';
  if (!handler.SEES_VALUES || !handler.PERSISTENT) return undefined;
  return 'looks at its values and outlives the process, so their deadlines could be kept nowhere; put it on top';
}
