import { isReference, type Key } from '@perltie/core';
import type { Beneath } from './beneath';

/**
 * The keys that a layer has put in the hash beneath, for a layer that keeps something of its own for each. That hash
 * may take several spellings for one key, as Lower does; here an entry goes by the spelling that it was added under.
 */
export class OwnKeys<K extends Key> {
  readonly #beneath: Beneath<unknown, K>;
  /** Each key, by its folded form. */
  readonly #keys = new Map<Key, K>();

  constructor(beneath: Beneath<unknown, K>) {
    this.#beneath = beneath;
  }

  /** The layer's spelling of a key, or `undefined` if the entry is not the layer's. */
  find(key: K): K | undefined {
    return this.#keys.get(this.#beneath.fold(key)) ?? (this.#beneath.holds(key) ? this.#findByValue(key) : undefined);
  }

  /** Runs `write`, which puts a key in the hash beneath, and makes that the layer's. Returns the layer's spelling. */
  claim(key: K, write: () => void): K {
    const known = this.#keys.get(this.#beneath.fold(key));
    const mayBeOwn = known === undefined && this.#beneath.holds(key);
    write();
    return known ?? (mayBeOwn ? this.#findByValue(key) : undefined) ?? this.add(key);
  }

  /** Adds a key that the hash beneath has just got. Returns the layer's spelling. */
  add(key: K): K {
    this.#beneath.learnCaseFrom(key);
    const index = this.#beneath.fold(key);
    if (!this.#keys.has(index)) this.#keys.set(index, key);
    return this.#keys.get(index)!;
  }

  delete(key: K): void {
    this.#keys.delete(this.#beneath.fold(key));
  }

  clear(): void {
    this.#keys.clear();
  }

  /** The layer's entries in the hash beneath, in its order: each as the layer spells it, with how that hash does. */
  listing(): Map<K, K> {
    const all = this.#beneath.keys();
    const listing = new Map<K, K>();
    // Those that the hash beneath holds under another spelling, though not one of case.
    const respelled = this.#respelled(new Set(all.map((key) => this.#beneath.fold(key))));
    for (const key of all) {
      const own = this.#keys.get(this.#beneath.fold(key)) ?? this.#takeTwin(key, respelled);
      if (own !== undefined) listing.set(own, key);
    }
    return listing;
  }

  #respelled(listed: Set<Key>): K[] {
    return [...this.#keys]
      .filter(([index, key]) => !listed.has(index) && this.#beneath.holds(key))
      .map(([, key]) => key);
  }

  /** A hash says nothing of how it folds keys. But two spellings of a key have one value, and only one is listed. */
  #findByValue(key: K): K | undefined {
    const listed = new Set(this.#beneath.keys().map((each) => this.#beneath.fold(each)));
    return this.#takeTwin(
      key,
      listed.has(this.#beneath.fold(key)) ? this.#respelled(listed) : [...this.#keys.values()],
    );
  }

  /** Removes from `candidates`, and returns, the one that has the value of `key`. One that is spelled alike is first. */
  #takeTwin(key: K, candidates: K[]): K | undefined {
    if (candidates.length === 0) return undefined;
    const value = this.#beneath.peek(key);
    // A store gives a new copy of an object each time.
    const isCopied = isReference(value) && this.#beneath.peek(key) !== value;
    const hasValue = (own: K) => isCopied || Object.is(this.#beneath.peek(own), value);
    const letters = lettersOf(key);
    const twin = candidates.find((own) => lettersOf(own) === letters && hasValue(own)) ?? candidates.find(hasValue);
    if (twin !== undefined) candidates.splice(candidates.indexOf(twin), 1);
    return twin;
  }
}

/** A key without its case, accents, spaces and punctuation. */
function lettersOf(key: Key): Key {
  if (typeof key !== 'string') return key;
  return key
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
