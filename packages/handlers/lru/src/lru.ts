import { atOnce, type Key, nameOf, PerltieError, show } from '@perltie/core';
import { callback, checkArgument, checkOptions, ListedHash, optional, reportEach } from '@perltie/kit';
import { LinkedMap } from '@perltie/kit/internal';
import { bytesIn, MAX_SIZE } from './max-size';
import { estimate_size } from './sizes';

/** The options of LRU. */
export interface LRUOptions<V, K = string> {
  /** Called with each entry that the limit pushes out or turns away, once the cache is in order again. */
  on_evict?: ((key: K, value: V) => unknown) | undefined;
  /** The size of an entry in bytes, under a limit such as `'400k'`. The default is `estimate_size`. */
  size_of?: ((key: K, value: V) => number) | undefined;
}

const OPTIONS = {
  on_evict: optional(callback<(key: unknown, value: unknown) => unknown>()),
  size_of: optional(callback<(key: unknown, value: unknown) => number>()),
};

/** Perl's Tie::Cache::LRU: when it is full, the entry that was read or written longest ago makes room. */
export class LRU<V = unknown, K extends Key = string> extends ListedHash<K> {
  /** The size of a cache that is given none. */
  static DEFAULT_MAX_SIZE: number | string = 500;

  /** The entries, from the one used longest ago. */
  readonly #list = new LinkedMap<K, V>();
  readonly #onEvict: LRUOptions<V, K>['on_evict'];
  readonly #sizeOf: (key: K, value: V) => number;
  #maxSize!: number | string;
  /** Whether the limit is a number of bytes. A limit on entries is the list's own. */
  #weighs = false;
  #maxBytes = Infinity;
  /** True while a STORE has nothing to weigh, turn away or report, so that the list can do it all. */
  #simple = false;
  /** Under a limit of bytes, the size of the entry in each slot, and the sum of those. */
  #sizes: number[] = [];
  #bytes = 0;
  #hits = 0;
  #misses = 0;

  constructor(max_size?: number | string, options?: LRUOptions<V, K>) {
    super();
    const { on_evict, size_of = estimate_size } = checkOptions(nameOf(this), OPTIONS, options);
    this.#onEvict = on_evict;
    this.#sizeOf = size_of;
    this.#resize(max_size === undefined ? new.target.DEFAULT_MAX_SIZE : max_size);
  }

  get SEES_VALUES(): boolean {
    return !!this.#onEvict || this.#sizeOf !== estimate_size;
  }

  get SELF_CONTAINED(): boolean {
    return true;
  }

  get NEWEST_FIRST(): boolean {
    return true;
  }

  FETCH(key: K): V | undefined {
    const slot = this.#list.use(key);
    if (slot === 0) this.#misses++;
    else this.#hits++;
    return this.#list.value(slot);
  }

  STORE(key: K, value: V): void {
    if (this.#simple) this.#list.moveToEnd(this.#list.put(key, value));
    else this.#storeWithin(key, value);
  }

  EXISTS(key: K): boolean {
    return this.#list.find(key) !== 0;
  }

  HOLDS(key: K): boolean {
    return this.#list.find(key) !== 0;
  }

  FOLD(key: K): Key | undefined {
    return key;
  }

  PEEK(key: K): V | undefined {
    return this.#list.value(this.#list.find(key));
  }

  /** The most recently used first. */
  KEYS(): K[] {
    return this.#list.keys().reverse();
  }

  SCALAR(): number {
    return this.#list.size;
  }

  protected override front(): K | undefined {
    return this.#list.key(this.#list.last);
  }

  DELETE(key: K): V | undefined {
    const slot = this.#list.find(key);
    return slot ? this.#remove(slot) : undefined;
  }

  override CLEAR(): void {
    this.#list.clear();
    this.#sizes = [];
    this.#bytes = 0;
  }

  /** Gets or sets the limit. A lower one evicts at once, and 0 turns the cache off. */
  max_size(size?: number | string): number | string {
    if (size !== undefined) this.#resize(size);
    return this.#maxSize;
  }

  /** The number of entries. */
  curr_size(): number {
    return this.#list.size;
  }

  /** The sum of the entries' sizes under a limit by memory, and otherwise 0. */
  curr_bytes(): number {
    return this.#bytes;
  }

  /** The number of reads that found their key. */
  hits(): number {
    return this.#hits;
  }

  /** The number of reads that did not. */
  misses(): number {
    return this.#misses;
  }

  #storeWithin(key: K, value: V): void {
    const list = this.#list;
    // Weighing comes first, since `size_of` may throw, or use the cache.
    const bytes = this.#weighs ? this.#weigh(key, value) : 0;
    const old = list.find(key);
    if (old) this.#remove(old);
    if (bytes > this.#maxBytes || list.limit === 0) return reportEach(this.#onEvict, [[key, value]]);
    const evicted = this.#makeRoom(1, bytes);
    const slot = list.put(key, value);
    if (this.#weighs) this.#charge(slot, bytes);
    reportEach(this.#onEvict, evicted);
  }

  #resize(given: unknown): void {
    const size = checkArgument(nameOf(this), 'max_size', MAX_SIZE, given);
    const weighs = typeof size === 'string';
    if (!weighs) this.#bytes = 0;
    else if (!this.#weighs) this.#weighAll();
    this.#maxSize = size;
    this.#weighs = weighs;
    this.#maxBytes = weighs ? bytesIn(size) : Infinity;
    this.#list.limit = weighs ? Infinity : size;
    this.#simple = !weighs && size > 0 && !this.#onEvict;
    reportEach(this.#onEvict, this.#makeRoom(0, 0));
  }

  #weighAll(): void {
    const list = this.#list;
    const entries = list.keys().map((key) => [key, list.value(list.find(key))] as const);
    const sizes = new Map(entries.map(([key, value]) => [key, this.#weigh(key, value)]));
    for (const key of list.keys()) {
      const slot = list.find(key);
      // A key that `size_of` itself stored just now has not been weighed.
      this.#charge(slot, sizes.get(key) ?? estimate_size(key, list.value(slot)));
    }
  }

  #charge(slot: number, bytes: number): void {
    this.#sizes[slot] = bytes;
    this.#bytes += bytes;
  }

  #weigh(key: K, value: V): number {
    const bytes = atOnce(this, 'size_of', this.#sizeOf(key, value));
    if (Number.isFinite(bytes) && bytes >= 0) return Math.ceil(bytes);
    throw new PerltieError(
      'ERR_BAD_SIZE',
      `${nameOf(this)}: size_of must return a number of 0 or more; got ${show(bytes)} for ${show(key)}`,
    );
  }

  /** Evicts until this much more would fit. */
  #makeRoom(entries: number, bytes: number): [K, V][] {
    const list = this.#list;
    const evicted: [K, V][] = [];
    while (list.size + entries > list.limit || this.#bytes + bytes > this.#maxBytes) {
      evicted.push([list.key(list.first), this.#remove(list.first)]);
    }
    return evicted;
  }

  #remove(slot: number): V {
    if (this.#weighs) this.#bytes -= this.#sizes[slot];
    return this.#list.remove(slot);
  }
}
