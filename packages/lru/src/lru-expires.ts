import { type Key, nameOf } from '@perltie/core';
import { checkOptions, count, ListedHash, milliseconds, optional, seconds } from '@perltie/kit';
import { RecencyList } from './recency-list';

export interface LRUExpiresOptions {
  /** Seconds that an entry lasts. The default is 3600. */
  EXPIRES?: number;
  /** The most entries that it holds. The default is 100. */
  ENTRIES?: number;
}

const OPTIONS = { EXPIRES: optional(seconds, 3600), ENTRIES: optional(count, 100) };

/** Perl's Tie::Cache::LRU::Expires: an LRU cache whose entries also expire. */
export class LRUExpires<V = unknown, K extends Key = string> extends ListedHash<K> {
  /** Each entry's tag is its last millisecond. */
  readonly #list = new RecencyList<K, V>();
  readonly #lifetime: number;
  /** Perl's clock has whole seconds, and an entry lasts through the last of them. A fraction asks for a finer clock. */
  readonly #wholeSeconds: boolean;
  /** No entry's last millisecond is before this. */
  #earliest = Infinity;

  constructor(options?: LRUExpiresOptions) {
    super();
    const { EXPIRES, ENTRIES } = checkOptions(nameOf(this), OPTIONS, options);
    this.#list.limit = ENTRIES;
    this.#lifetime = milliseconds(EXPIRES);
    this.#wholeSeconds = Number.isInteger(EXPIRES);
  }

  FETCH(key: K): V | undefined {
    const slot = this.#use(key);
    return slot === 0 ? undefined : this.#list.value(slot);
  }

  STORE(key: K, value: V): void {
    const list = this.#list;
    if (list.limit === 0) return;
    const now = Date.now();
    const last = (this.#wholeSeconds ? Math.floor(now / 1000) * 1000 + 999 : now) + this.#lifetime;
    list.setTag(list.put(key, value), last);
    if (last < this.#earliest) this.#earliest = last;
  }

  /** Counts as a use, as in Perl. */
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
    const value = this.#list.value(this.#ifLive(slot));
    if (slot !== undefined) this.#list.remove(slot);
    return value;
  }

  override CLEAR(): void {
    this.#list.clear();
    this.#earliest = Infinity;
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
    return Date.now() <= this.#earliest ? this.#list.size : this.KEYS().length;
  }

  /** The number of entries held, with those that have expired but have not been evicted or purged. */
  lru_size(): number {
    return this.#list.size;
  }

  /** Drops every expired entry now. Returns how many there were. */
  purge(): number {
    const list = this.#list;
    const before = list.size;
    const now = Date.now();
    this.#earliest = Infinity;
    for (const slot of list.slots()) {
      if (now > list.tag(slot)) list.remove(slot);
      else this.#earliest = Math.min(this.#earliest, list.tag(slot));
    }
    return before - list.size;
  }

  protected override front(): K | undefined {
    let slot = this.#list.newest;
    while (slot !== 0 && !this.#ifLive(slot)) slot = this.#list.after(slot);
    return this.#list.key(slot);
  }

  /** Promotes a key, even an expired one, as Perl does. Returns its slot if it is live, and otherwise 0. */
  #use(key: K): number {
    const slot = this.#list.find(key);
    if (slot === undefined) return 0;
    this.#list.promote(slot);
    return this.#ifLive(slot);
  }

  #ifLive(slot: number | undefined): number {
    return slot !== undefined && Date.now() <= this.#list.tag(slot) ? slot : 0;
  }
}
