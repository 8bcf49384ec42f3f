import { type Key, nameOf } from '@perltie/core';
import {
  asKey,
  checkOptions,
  count,
  Countdown,
  expiryChecks,
  type ExpiryOptions,
  lifetimeIn,
  ListedHash,
  milliseconds,
  optional,
  reportEach,
  seconds,
} from '@perltie/kit';
import { RecencyList } from './recency-list';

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
  /** Each entry's tag is its last millisecond. */
  readonly #list = new RecencyList<K, V>();
  readonly #lifetime: number;
  /** Perl's clock has whole seconds, and an entry lasts through the last of them. A fraction asks for a finer clock. */
  readonly #wholeSeconds: boolean;
  readonly #sliding: boolean;
  readonly #onExpire: ExpiryOptions<V, K>['on_expire'];
  /** No entry's last millisecond is before this. */
  #earliest = Infinity;
  /** Of the slots. Made when it is first needed, so that a cache which is never counted does not pay for it. */
  #countdown: Countdown<number> | undefined;
  /** The lifetime that `set` was given, on its way through STORE, which a subclass may have overridden. */
  #ownLifetime: number | undefined;
  /** Such lifetimes by slot, kept where reads renew them. */
  readonly #ownLifetimes: Map<number, number | undefined> | undefined;

  constructor(options?: LRUExpiresOptions<V, K>) {
    super();
    const { EXPIRES, ENTRIES, SLIDING, on_expire } = checkOptions(nameOf(this), checks(), options);
    this.#list.limit = ENTRIES;
    this.#lifetime = milliseconds(EXPIRES);
    this.#wholeSeconds = Number.isInteger(EXPIRES);
    this.#sliding = SLIDING;
    this.#ownLifetimes = SLIDING ? new Map() : undefined;
    this.#onExpire = on_expire;
  }

  get SEES_VALUES(): boolean {
    return this.#onExpire !== undefined;
  }

  get SELF_CONTAINED(): boolean {
    return true;
  }

  DEADLINE(now: number): number {
    return this.#lastMillisecond(now, undefined) + 1;
  }

  FETCH(key: K): V | undefined {
    const slot = this.#read(key);
    return slot === 0 ? undefined : this.#list.value(slot);
  }

  LOOKUP(key: K, absent: symbol): V | symbol {
    const slot = this.#read(key);
    return slot === 0 ? absent : this.#list.value(slot);
  }

  STORE(key: K, value: V): void {
    const list = this.#list;
    if (list.limit === 0) return;
    const own = this.#ownLifetime;
    this.#ownLifetime = undefined;
    const displaced = this.#onExpire && this.#expiredAmong([this.#slotFor(key)]);
    const slot = list.put(key, value);
    this.#ownLifetimes?.set(slot, own);
    this.#startClock(slot, own);
    if (displaced) reportEach(this.#onExpire, displaced);
  }

  UPDATE(key: K, value: V): void {
    const slot = this.#ifLive(this.#list.find(key));
    if (slot !== 0) this.#list.setValue(slot, value);
  }

  /** Counts as a use, as in Perl, but renews nothing. */
  EXISTS(key: K): boolean {
    return this.#use(key) !== 0;
  }

  HOLDS(key: K): boolean {
    return this.#ifLive(this.#list.find(key)) !== 0;
  }

  PEEK(key: K): V | undefined {
    return this.#list.value(this.#ifLive(this.#list.find(key)));
  }

  DELETE(key: K): V | undefined {
    const slot = this.#list.find(key);
    if (slot === undefined) return undefined;
    if (this.#ifLive(slot)) return this.#remove(slot);
    this.#expire(slot);
    return undefined;
  }

  override CLEAR(): void {
    const expired = this.#onExpire ? this.#expiredAmong(this.#list.slots()) : [];
    this.#list.clear();
    this.#ownLifetimes?.clear();
    this.#countdown = undefined;
    this.#earliest = Infinity;
    reportEach(this.#onExpire, expired);
  }

  /** The keys that have not expired, the most recently used first. */
  KEYS(): K[] {
    const list = this.#list;
    const now = Date.now();
    return list
      .slots()
      .filter((slot) => now <= list.tag(slot))
      .map((slot) => list.key(slot));
  }

  SCALAR(): number {
    const list = this.#list;
    const now = Date.now();
    if (now <= this.#earliest) return list.size;
    if (!this.#countdown?.isGoodAt(now)) {
      this.#countdown = new Countdown(list.slots().map((slot) => [slot, firstMillisecondAfter(list.tag(slot))]));
    }
    return this.#countdown.count(now);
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

  /** The seconds until a key expires, or `undefined` if it does not exist. */
  time_left(key: K): number | undefined {
    const slot = this.#list.find(asKey(key));
    const left = slot === undefined ? -1 : this.#list.tag(slot) - Date.now();
    return left < 0 ? undefined : left / 1000;
  }

  /** The number of entries held, with those that have expired but have not been evicted or purged. */
  lru_size(): number {
    return this.#list.size;
  }

  /** Drops every expired entry now. Returns how many there were. */
  purge(): number {
    const list = this.#list;
    const now = Date.now();
    const expired: [K, V][] = [];
    this.#earliest = Infinity;
    for (const slot of list.slots()) {
      if (now > list.tag(slot)) expired.push([list.key(slot), this.#remove(slot)]);
      else this.#earliest = Math.min(this.#earliest, list.tag(slot));
    }
    reportEach(this.#onExpire, expired);
    return expired.length;
  }

  protected override front(): K | undefined {
    let slot = this.#list.newest;
    while (slot !== 0 && !this.#ifLive(slot)) slot = this.#list.after(slot);
    return this.#list.key(slot);
  }

  #read(key: K): number {
    const slot = this.#use(key);
    if (this.#sliding && slot !== 0) this.#startClock(slot, this.#ownLifetimes!.get(slot));
    return slot;
  }

  /** Promotes a key, even an expired one, as Perl does. Returns its slot if it is live, and otherwise 0. */
  #use(key: K): number {
    const slot = this.#list.find(key);
    if (slot === undefined) return 0;
    this.#list.promote(slot);
    if (Date.now() <= this.#list.tag(slot)) return slot;
    if (this.#onExpire) this.#expire(slot);
    return 0;
  }

  #ifLive(slot: number | undefined): number {
    return slot !== undefined && Date.now() <= this.#list.tag(slot) ? slot : 0;
  }

  #startClock(slot: number, ownLifetime: number | undefined): void {
    const last = this.#lastMillisecond(Date.now(), ownLifetime);
    this.#list.setTag(slot, last);
    this.#countdown?.set(slot, firstMillisecondAfter(last));
    if (last < this.#earliest) this.#earliest = last;
  }

  #lastMillisecond(now: number, ownLifetime: number | undefined): number {
    if (ownLifetime !== undefined) return now + ownLifetime;
    return (this.#wholeSeconds ? Math.floor(now / 1000) * 1000 + 999 : now) + this.#lifetime;
  }

  /** The slot whose entry a store to `key` would replace, or 0. */
  #slotFor(key: K): number {
    const list = this.#list;
    return list.find(key) ?? (list.size >= list.limit ? list.oldest : 0);
  }

  #expiredAmong(slots: number[]): [K, V][] {
    const list = this.#list;
    return slots.filter((slot) => slot !== 0 && !this.#ifLive(slot)).map((slot) => [list.key(slot), list.value(slot)]);
  }

  #expire(slot: number): void {
    const key = this.#list.key(slot);
    const value = this.#remove(slot);
    this.#onExpire?.(key, value);
  }

  #remove(slot: number): V {
    this.#countdown?.delete(slot);
    return this.#list.remove(slot);
  }
}

function firstMillisecondAfter(moment: number): number {
  return Math.floor(moment) + 1;
}
