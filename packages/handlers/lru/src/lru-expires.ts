import { type Key, nameOf } from '@perltie/core';
import {
  asKey,
  checkOptions,
  count,
  expiryChecks,
  type ExpiryOptions,
  isCurrent,
  type Lease,
  leaseOf,
  lifetimeIn,
  ListedHash,
  milliseconds,
  optional,
  seconds,
} from '@perltie/kit';
import { Deadlines, Expiry, MemoryStorage } from '@perltie/kit/internal';

/** The options of LRUExpires. */
export interface LRUExpiresOptions<V = unknown, K = string> extends ExpiryOptions<V, K> {
  /** Seconds that an entry lasts. The default is 3600. */
  EXPIRES?: number | undefined;
  /** The most entries that it holds. The default is 100. */
  ENTRIES?: number | undefined;
}

// A function, so that a bundle which has only LRU can leave these out.
const checks = () => ({ EXPIRES: optional(seconds, 3600), ENTRIES: optional(count, 100), ...expiryChecks });

/** Perl's Tie::Cache::LRU::Expires: an LRU cache whose entries also expire. */
export class LRUExpires<V = unknown, K extends Key = string> extends ListedHash<K> {
  readonly #storage = new MemoryStorage<K, V>('use');
  readonly #expiry: Expiry<K, V>;
  /** EXPIRES, in milliseconds. */
  readonly #lifetime: number;
  /** Perl's clock has whole seconds, and an entry lasts through the last of them. A fraction asks for a finer clock. */
  readonly #wholeSeconds: boolean;
  readonly #hasCallback: boolean;
  /** The lifetime that `set` was given, on its way through STORE, which a subclass may have overridden. */
  #ownLifetime: number | undefined;

  constructor(options?: LRUExpiresOptions<V, K>) {
    super();
    const { EXPIRES, ENTRIES, SLIDING, on_expire } = checkOptions(nameOf(this), checks(), options);
    this.#lifetime = milliseconds(EXPIRES);
    this.#wholeSeconds = Number.isInteger(EXPIRES);
    this.#hasCallback = on_expire !== undefined;
    this.#expiry = new Expiry(this.#storage, {
      limit: ENTRIES,
      deadlines: new Deadlines(this.#storage),
      renew: SLIDING ? (lease, now) => this.#deadline(now, lease.lifetime) : undefined,
      onExpire: on_expire,
    });
  }

  get SEES_VALUES(): boolean {
    return this.#hasCallback;
  }

  get SELF_CONTAINED(): boolean {
    return true;
  }

  get NEWEST_FIRST(): boolean {
    return true;
  }

  DEADLINE(now: number): number {
    return this.#deadline(now, undefined);
  }

  FETCH(key: K): V | undefined {
    const lease = this.#find(key);
    return lease && this.#expiry.use(key, lease);
  }

  LOOKUP(key: K, absent: symbol): V | symbol {
    const lease = this.#find(key);
    return lease ? this.#expiry.use(key, lease) : absent;
  }

  STORE(key: K, value: V): void {
    const now = Date.now();
    const lease = leaseOf(value, this.#deadline(now, this.#ownLifetime), null);
    if (this.#ownLifetime !== undefined) lease.lifetime = this.#ownLifetime;
    this.#ownLifetime = undefined;
    this.#expiry.store(key, lease, now);
  }

  UPDATE(key: K, value: V): void {
    const lease = this.#expiry.peek(key);
    if (lease) lease.value = value;
  }

  /** Counts as a use, as in Perl, but renews nothing. */
  EXISTS(key: K): boolean {
    return this.#find(key) !== undefined;
  }

  HOLDS(key: K): boolean {
    return this.#expiry.peek(key) !== undefined;
  }

  FOLD(key: K): Key | undefined {
    return key;
  }

  PEEK(key: K): V | undefined {
    return this.#expiry.peek(key)?.value;
  }

  DELETE(key: K): V | undefined {
    return this.#expiry.delete(key)?.value;
  }

  override CLEAR(): void {
    this.#expiry.replace([]);
  }

  /** The keys that have not expired, the most recently used first. */
  KEYS(): K[] {
    return this.#expiry.keys();
  }

  SCALAR(): number {
    return this.#expiry.count();
  }

  /** Stores a value that lasts for `seconds`, to the millisecond, in place of EXPIRES. `Infinity` is for ever. */
  set(...args: [key: K, value: V, seconds?: number | undefined]): void {
    this.#ownLifetime = lifetimeIn(this, args);
    try {
      this.STORE(asKey(args[0]), args[1]);
    } finally {
      this.#ownLifetime = undefined;
    }
  }

  /** The seconds until the last millisecond of a key, or `undefined` if it does not exist. */
  time_left(key: K): number | undefined {
    const now = Date.now();
    const lease = this.#expiry.peek(asKey(key), now);
    return lease && (lease.expires! - 1 - now) / 1000;
  }

  /** The number of entries held, with those that have expired but have not been evicted or purged. */
  lru_size(): number {
    return this.#storage.leases.size;
  }

  /** Drops every expired entry now. Returns how many there were. */
  purge(): number {
    return this.#expiry.purge();
  }

  protected override front(): K | undefined {
    const { leases } = this.#storage;
    let slot = leases.last;
    while (slot !== 0 && !isCurrent(leases.value(slot))) slot = leases.previous(slot);
    return leases.key(slot);
  }

  /** The lease of a live key. Even an expired key becomes the most recently used, as in Perl. */
  #find(key: K): Lease<V> | undefined {
    return this.#expiry.ifLive(key, this.#storage.get(key));
  }

  /** The first millisecond at which an entry that is stored at `now` is gone. */
  #deadline(now: number, ownLifetime: number | undefined): number {
    const start = this.#wholeSeconds && ownLifetime === undefined ? Math.floor(now / 1000) * 1000 + 999 : now;
    return Math.floor(start + (ownLifetime ?? this.#lifetime)) + 1;
  }
}
