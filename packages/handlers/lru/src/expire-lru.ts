import { type Key, PerltieError } from '@perltie/core';
import {
  ABSENT,
  Beneath,
  checkOptions,
  isPrivate,
  Layer,
  layering,
  type Layering,
  optional,
  positiveCount,
  text,
  wholeNumber,
} from '@perltie/kit';
import { LinkedMap } from '@perltie/kit/internal';
import { BoundedEntries } from './bounded-entries';
import { checkUnused, dumpCache, type Instance, register, showStats, unregister } from './reports';
import { Tuner } from './tuner';

/** The options of ExpireLRU. */
export interface ExpireLRUOptions extends Layering {
  /** The most entries that it holds. */
  CACHESIZE: number;
  /** Counts the hits that every size up to this one would have had, and reports them at exit. */
  TUNECACHESIZE?: number | undefined;
  /** Its name in the reports. */
  INSTANCE?: string | undefined;
}

function readOptions(owner: string, options: unknown) {
  const tuneSize = wholeNumber('a whole number from CACHESIZE to a million', 0, 1_000_000);
  const checks = { CACHESIZE: positiveCount, TUNECACHESIZE: optional(tuneSize, 0), INSTANCE: optional(text) };
  const read = checkOptions(owner, { ...checks, ...layering }, options);
  const { CACHESIZE, TUNECACHESIZE, INSTANCE } = read;
  if (TUNECACHESIZE > 0 && TUNECACHESIZE < CACHESIZE) {
    const message = `${owner}: TUNECACHESIZE must be at least CACHESIZE (${CACHESIZE}); got ${TUNECACHESIZE}`;
    throw new PerltieError('ERR_BAD_OPTION', message);
  }
  if (INSTANCE !== undefined) checkUnused(INSTANCE);
  return read;
}

let unnamed = 0;

/** Perl's Memoize::ExpireLRU: an LRU cache for `memoize` that can say what size would serve best. */
export class ExpireLRU<V = unknown, K extends Key = string> extends Layer<K> {
  /** The entries, from the one used longest ago, unless they are in another hash. */
  readonly #list = new LinkedMap<K, V>();
  readonly #beneath: Beneath<V, K> | undefined;
  readonly #elsewhere: BoundedEntries<K, V> | undefined;
  /** True if all that the hash beneath holds is this cache's. */
  readonly #selfContained: boolean;
  readonly #tuner: Tuner<Key> | undefined;
  readonly #instance: Instance | undefined;

  constructor(options: ExpireLRUOptions) {
    const owner = new.target.name;
    const { CACHESIZE, TUNECACHESIZE, INSTANCE, ...layers } = readOptions(owner, options);
    const beneath = Beneath.named<V, K>(owner, layers);
    super(beneath);
    if (beneath?.handler.KEEPS_KEYS) beneath.refuse(this, 'has keys that cannot be deleted');
    if (beneath?.lists === false) beneath.refuse(this, 'cannot list its keys');
    this.#list.limit = CACHESIZE;
    this.#beneath = beneath;
    this.#selfContained = !beneath || isPrivate(beneath);
    this.#elsewhere = beneath && new BoundedEntries(beneath, CACHESIZE);
    this.#tuner = TUNECACHESIZE > 0 ? new Tuner(TUNECACHESIZE) : undefined;
    if (this.#tuner) for (const key of this.#elsewhere?.keys().reverse() ?? []) this.#tuner.use(this.#fold(key));
    if (INSTANCE === undefined && !this.#tuner) return;
    const name = INSTANCE ?? `${owner} ${++unnamed}`;
    this.#instance = { name, size: CACHESIZE, tuner: this.#tuner, keys: () => this.KEYS() };
    register(this.#instance);
  }

  /** The tuning figures of every cache that has TUNECACHESIZE, as they are printed at exit. */
  static ShowStats(this: void): string {
    return showStats();
  }

  /** The keys of the cache with this INSTANCE name, and those that a larger one would hold too. */
  static DumpCache(this: void, instance: string): string {
    return dumpCache(instance);
  }

  get SELF_CONTAINED(): boolean {
    return this.#selfContained;
  }

  override get NEWEST_FIRST(): boolean {
    return true;
  }

  FETCH(key: K): V | undefined {
    if (!this.#elsewhere) return this.#list.value(this.#use(key));
    const value = this.#elsewhere.get(key);
    if (this.#tuner && this.#elsewhere.holds(key)) this.#tuner.use(this.#fold(key));
    return value;
  }

  /** Counts as a use, as in Perl, and is the lookup that the tuning figures count. */
  EXISTS(key: K): boolean {
    this.#tuner?.lookUp(this.#fold(key));
    if (!this.#elsewhere) return this.#use(key) !== 0;
    const found = this.#elsewhere.exists(key);
    if (found) this.#tuner?.use(this.#fold(key));
    return found;
  }

  LOOKUP(key: K, absent: symbol): V | symbol {
    this.#tuner?.lookUp(this.#fold(key));
    if (!this.#elsewhere) {
      const slot = this.#use(key);
      return slot === 0 ? absent : this.#list.value(slot);
    }
    const value = this.#elsewhere.lookUp(key);
    if (value === ABSENT) return absent;
    this.#tuner?.use(this.#fold(key));
    return value;
  }

  STORE(key: K, value: V): void {
    this.#write(key, value, 'set');
  }

  RESTORE(key: K, value: V): void {
    this.#write(key, value, 'restore');
  }

  UPDATE(key: K, value: V): void {
    if (this.#beneath) this.#beneath.update(key, value);
    else if (this.#list.use(key) !== 0) this.#list.put(key, value);
  }

  HOLDS(key: K): boolean {
    return this.#elsewhere ? this.#elsewhere.holds(key) : this.#list.find(key) !== 0;
  }

  FOLD(key: K): Key | undefined {
    return this.#beneath ? this.#beneath.spellingOf(key) : key;
  }

  PEEK(key: K): V | undefined {
    if (!this.#elsewhere) return this.#list.value(this.#list.find(key));
    return this.#elsewhere.holds(key) ? this.#beneath!.peek(key) : undefined;
  }

  DELETE(key: K): V | undefined {
    this.#tuner?.remove(this.#fold(key));
    return this.#elsewhere ? this.#elsewhere.delete(key) : this.#list.remove(this.#list.find(key));
  }

  override CLEAR(): void {
    this.#replace([]);
  }

  ASSIGN(pairs: readonly (readonly [K, V])[]): void {
    this.#replace(pairs);
  }

  /** The most recently used first. */
  KEYS(): K[] {
    return this.#elsewhere?.keys() ?? this.#list.keys().reverse();
  }

  SCALAR(): number {
    if (!this.#beneath) return this.#list.size;
    return this.#selfContained ? this.#beneath.count() : this.#elsewhere!.keys().length;
  }

  override DESTROY(): void {
    if (this.#instance) unregister(this.#instance);
    super.DESTROY();
  }

  /** The report at exit needs this cache to be registered still. */
  override get DESTROY_AT_EXIT(): boolean {
    return false;
  }

  protected override front(): K | undefined {
    return this.#elsewhere ? this.#elsewhere.keys()[0] : this.#list.key(this.#list.last);
  }

  /** Counts a use of a key in memory. Returns its slot, or 0 if it is not there. */
  #use(key: K): number {
    const slot = this.#list.use(key);
    if (slot !== 0) this.#tuner?.use(key);
    return slot;
  }

  #write(key: K, value: V, method: 'set' | 'restore'): void {
    if (this.#elsewhere) this.#elsewhere.write(key, value, method);
    else this.#list.moveToEnd(this.#list.put(key, value));
    this.#tuner?.use(this.#fold(key));
  }

  #replace(pairs: readonly (readonly [K, V])[]): void {
    this.#elsewhere?.replace(pairs);
    this.#list.clear();
    this.#tuner?.clear();
    for (const [key, value] of pairs) {
      if (!this.#elsewhere) this.#list.moveToEnd(this.#list.put(key, value));
      this.#tuner?.use(this.#fold(key));
    }
  }

  /** The key as the tuner counts it, so that two spellings of a key take one place. */
  #fold(key: K): K {
    return this.#beneath?.spellingOf(key) ?? this.#elsewhere?.ownSpelling(key) ?? key;
  }
}
