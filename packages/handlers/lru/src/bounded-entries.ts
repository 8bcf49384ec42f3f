import type { Key } from '@perltie/core';
import { type ABSENT, type Beneath, OwnKeys } from '@perltie/kit';
import { LinkedMap } from '@perltie/kit/internal';

/** Each new entry earns this many checks that a key is still in the hash beneath, which keeps their cost constant. */
const CHECKS_PER_ENTRY = 8;

/** Keeps the entries of another hash within a limit. That hash says what exists; this knows only the order of use. */
export class BoundedEntries<K extends Key, V> {
  readonly #beneath: Beneath<V, K>;
  readonly #own: OwnKeys<K>;
  /** The layer's keys, from the one used longest ago. */
  readonly #order = new LinkedMap<K, undefined>();
  readonly #limit: number;
  #checksEarned = 0;

  /** It takes up what the hash holds already, as that may be its own from an earlier process. */
  constructor(beneath: Beneath<V, K>, limit: number) {
    this.#beneath = beneath;
    this.#own = new OwnKeys(beneath);
    this.#limit = limit;
    const listed = beneath.keys();
    for (const key of beneath.handler.NEWEST_FIRST ? listed.reverse() : listed) this.#use(this.#own.add(key));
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

  /** Stores a value, by the given method of the hash beneath. */
  write(key: K, value: V, method: 'set' | 'restore'): void {
    this.#use(this.#own.claim(key, () => this.#beneath[method](key, value)));
  }

  /** The spelling under which a key was first stored. */
  ownSpelling(key: K): K | undefined {
    return this.#own.find(key);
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
    for (const [key] of pairs) this.#order.moveToEnd(this.#order.put(this.#own.add(key), undefined));
    this.#trim();
  }

  /** The most recently used first, as the hash beneath spells them. */
  keys(): K[] {
    const listing = this.#own.listing();
    return this.#order
      .keys()
      .reverse()
      .flatMap((own) => (listing.has(own) ? [listing.get(own)!] : []));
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
    if (this.#order.use(own) !== 0) return;
    this.#order.put(own, undefined);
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
      const oldest = order.key(order.first);
      this.#forget(oldest);
      if (this.#beneath.holds(oldest)) this.#beneath.delete(oldest);
    }
  }

  #forget(own: K): void {
    this.#order.remove(this.#order.find(own));
    this.#own.delete(own);
  }
}
