import { clear, del, get, holds, type Key, nameOf, peek, peekKeys, PerltieError, set } from '@perltie/core';
import {
  checkOptions,
  isPersistent,
  layering,
  type Layering,
  ListedHash,
  optional,
  positiveCount,
  text,
  underlay,
  type Underlay,
  wholeNumber,
} from '@perltie/kit';
import { RecencyList } from './recency-list';
import { checkUnused, dumpCache, type Instance, register, showStats, unregister } from './reports';
import { Tuner } from './tuner';

export interface ExpireLRUOptions extends Layering {
  /** The most entries that it holds. */
  CACHESIZE: number;
  /** Counts the hits that every size up to this one would have had, and reports them at exit. */
  TUNECACHESIZE?: number;
  /** Its name in the reports. */
  INSTANCE?: string;
}

const OPTIONS = {
  CACHESIZE: positiveCount,
  TUNECACHESIZE: optional(wholeNumber('a whole number from CACHESIZE to a million', 0, 1_000_000), 0),
  INSTANCE: optional(text),
  ...layering,
};

let unnamed = 0;

/** Perl's Memoize::ExpireLRU: an LRU cache for `memoize` that can say what size would serve best. */
export class ExpireLRU<V = unknown, K extends Key = string> extends ListedHash<K> {
  /** The order of use, and the values unless they are in the hash beneath. */
  readonly #list = new RecencyList<K, V | undefined>();
  readonly #beneath: Underlay<V> | undefined;
  readonly #tuner: Tuner<Key> | undefined;
  readonly #instance: Instance | undefined;

  constructor(options: ExpireLRUOptions) {
    super();
    const { CACHESIZE, TUNECACHESIZE, INSTANCE, ...beneath } = checkOptions(nameOf(this), OPTIONS, options);
    if (TUNECACHESIZE > 0 && TUNECACHESIZE < CACHESIZE) {
      const message = `${nameOf(this)}: TUNECACHESIZE must be at least CACHESIZE (${CACHESIZE}); got ${TUNECACHESIZE}`;
      throw new PerltieError('ERR_BAD_OPTION', message);
    }
    if (INSTANCE !== undefined) checkUnused(INSTANCE);
    this.#list.limit = CACHESIZE;
    this.#tuner = TUNECACHESIZE > 0 ? new Tuner(TUNECACHESIZE) : undefined;
    this.#beneath = underlay(nameOf(this), beneath);
    if (this.#beneath) for (const key of peekKeys(this.#beneath.hash)) this.#admit(key as K, undefined);
    if (INSTANCE === undefined && !this.#tuner) return;
    const name = INSTANCE ?? `${nameOf(this)} ${++unnamed}`;
    register((this.#instance = { name, size: CACHESIZE, tuner: this.#tuner, keys: () => this.KEYS() }));
  }

  /** The tuning figures of every cache that has TUNECACHESIZE, as they are printed at exit. */
  static ShowStats(this: void): string {
    return showStats();
  }

  /** The keys of the cache with this INSTANCE name, and those that a larger one would hold too. */
  static DumpCache(this: void, instance: string): string {
    return dumpCache(instance);
  }

  get PERSISTENT(): boolean {
    return isPersistent(this.#beneath?.hash);
  }

  FETCH(key: K): V | undefined {
    const slot = this.#use(key);
    return slot !== 0 && this.#beneath ? get(this.#beneath.hash, key) : this.#list.value(slot);
  }

  STORE(key: K, value: V): void {
    if (this.#beneath) set(this.#beneath.hash, key, value as never);
    this.#admit(key, this.#beneath ? undefined : value);
  }

  /** Counts as a use, as in Perl, and is the lookup that the tuning figures count. */
  EXISTS(key: K): boolean {
    this.#tuner?.lookUp(key);
    return this.#use(key) !== 0 && this.#stillBeneath(key);
  }

  HOLDS(key: K): boolean {
    return this.#list.find(key) !== undefined && this.#stillBeneath(key);
  }

  PEEK(key: K): V | undefined {
    const slot = this.#list.find(key) ?? 0;
    return slot !== 0 && this.#beneath ? peek(this.#beneath.hash, key) : this.#list.value(slot);
  }

  DELETE(key: K): V | undefined {
    const slot = this.#list.find(key);
    const beneath = this.#beneath && del(this.#beneath.hash, key);
    this.#tuner?.remove(key);
    if (slot === undefined) return undefined;
    const own = this.#list.remove(slot);
    return this.#beneath ? beneath : own;
  }

  override CLEAR(): void {
    if (this.#beneath) clear(this.#beneath.hash);
    this.#list.clear();
    this.#tuner?.clear();
  }

  /** The most recently used first. */
  KEYS(): K[] {
    return this.#list.keys().filter((key) => this.#stillBeneath(key));
  }

  SCALAR(): number {
    return this.#beneath ? this.KEYS().length : this.#list.size;
  }

  DESTROY(): void {
    if (this.#instance) unregister(this.#instance);
    this.#beneath?.release();
  }

  protected override front(): K | undefined {
    let slot = this.#list.newest;
    while (slot !== 0 && !this.#stillBeneath(this.#list.key(slot))) slot = this.#list.after(slot);
    return this.#list.key(slot);
  }

  /** Promotes a key. Returns its slot, or 0. */
  #use(key: K): number {
    const slot = this.#list.find(key);
    if (slot === undefined) return 0;
    this.#list.promote(slot);
    this.#tuner?.use(key);
    return slot;
  }

  #admit(key: K, value: V | undefined): void {
    const list = this.#list;
    if (this.#beneath && list.size >= list.limit && list.find(key) === undefined) {
      del(this.#beneath.hash, list.key(list.oldest) as Key);
    }
    list.put(key, value);
    this.#tuner?.use(key);
  }

  /** The hash beneath may drop entries for its own reasons. */
  #stillBeneath(key: K): boolean {
    return !this.#beneath || holds(this.#beneath.hash, key);
  }
}
