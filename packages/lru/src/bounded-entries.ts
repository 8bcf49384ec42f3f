import type { Key } from '@perltie/core';
import { type ABSENT, type Beneath, OwnKeys } from '@perltie/kit';
import { RecencyList } from './recency-list';

/** How many of its keys each new entry pays to have looked for in the hash beneath. */
const CHECKS_PER_ENTRY = 8;

/** Keeps the entries of another hash within a limit. That hash says what exists; this knows only the order of use. */
export class BoundedEntries<K extends Key, V> {
  readonly #beneath: Beneath<V, K>;
  readonly #own: OwnKeys<K>;
  readonly #order = new RecencyList<K, undefined>();
  readonly #limit: number;
  #checksEarned = 0;

  /** It takes up what the hash holds already, as that may be its own from an earlier process. */
  constructor(beneath: Beneath<V, K>, limit: number) {
    this.#beneath = beneath;
    this.#own = new OwnKeys(beneath);
    this.#limit = limit;
    for (const key of beneath.keys()) this.#use(this.#own.add(key));
  }

  get(key: K): V | undefined {
    return this.#ask(key, () => this.#beneath.get(key));
  }

  /** The value, or ABSENT. */
  lookUp(key: K): V | typeof ABSENT {
    return this.#ask(key, () => this.#beneath.lookUp(key));
  }

  exists(key: K): boolean {
    return this.#ask(key, () => this.#beneath.exists(key));
  }

  /** `set` is how the value is to be stored. */
  write(key: K, set: () => void): void {
    this.#use(this.#own.claim(key, set));
  }

  holds(key: K): boolean {
    return this.#beneath.holds(key) && this.#own.find(key) !== undefined;
  }

  delete(key: K): V | undefined {
    const own = this.#own.find(key);
    const value = this.#beneath.holds(key) ? this.#beneath.delete(key) : undefined;
    if (own !== undefined) this.#forget(own);
    return value;
  }

  replace(pairs: readonly (readonly [K, V])[]): void {
    const listed = new Set(this.#own.listing().values());
    this.#beneath.replace((key) => listed.has(key), pairs);
    this.#own.clear();
    this.#order.clear();
    // Every key is placed before any is evicted, since one may come twice.
    for (const [key] of pairs) this.#order.put(this.#own.add(key), undefined);
    this.#trim();
  }

  /** The most recently used first, as the hash beneath spells them. */
  keys(): K[] {
    const listing = this.#own.listing();
    return this.#order.keys().flatMap((own) => (listing.has(own) ? [listing.get(own)!] : []));
  }

  /** A question may make the hash beneath load the key, or drop it. */
  #ask<R>(key: K, question: () => R): R {
    const own = this.#own.find(key);
    const answer = question();
    if (this.#beneath.holds(key)) this.#use(own ?? this.#own.add(key));
    else if (own !== undefined) this.#forget(own);
    return answer;
  }

  #use(own: K): void {
    const isNew = this.#order.find(own) === undefined;
    this.#order.put(own, undefined);
    if (!isNew) return;
    this.#checksEarned += CHECKS_PER_ENTRY;
    this.#trim();
  }

  #trim(): void {
    const order = this.#order;
    // The hash beneath does not say what it drops, and a key that it has dropped should not push a live one out.
    if (order.size > this.#limit && this.#checksEarned >= order.size) {
      this.#checksEarned = 0;
      for (const own of order.keys()) if (!this.#beneath.holds(own)) this.#forget(own);
    }
    while (order.size > this.#limit) {
      const oldest = order.key(order.oldest);
      this.#forget(oldest);
      if (this.#beneath.holds(oldest)) this.#beneath.delete(oldest);
    }
  }

  #forget(own: K): void {
    const slot = this.#order.find(own);
    if (slot !== undefined) this.#order.remove(slot);
    this.#own.delete(own);
  }
}
