import type { Key } from '@perltie/core';
import type { Beneath } from '@perltie/core/internal';
import { sameEntry } from './same-entry';

const FEW = 16;

/**
 * @internal The keys that a layer has put in the hash beneath, for a layer that keeps something of its own for each.
 * That hash may take several spellings for one key, as Lower does; here an entry goes by the spelling that it was added
 * under. If the hash has no FOLD, each other spelling has to be found out, at the cost of a listing.
 */
export class OwnKeys<K extends Key> {
  readonly #beneath: Beneath<unknown, K>;
  /** The layer's spelling, by the folded form of the key, or with no FOLD, by each spelling that has been met. */
  readonly #own = new Map<Key, K>();
  /** The reverse of that, for each key that is not simply its own form. */
  readonly #forms = new Map<K, Key[]>();
  /** The keys that a hash with no FOLD has listed since the last `add`, and that are not the layer's. */
  #others: Set<K> | undefined;
  /** Whether a hash with no FOLD has been seen to list a key in another spelling. */
  #respells = false;

  constructor(beneath: Beneath<unknown, K>) {
    this.#beneath = beneath;
  }

  /** The layer's spelling of a key, or `undefined` if the entry is not the layer's. */
  find(key: K): K | undefined {
    const spelling = this.#beneath.spellingOf(key);
    return spelling === undefined ? (this.#own.get(key) ?? this.#findOut(key)) : this.#own.get(spelling);
  }

  /** Runs `write`, which puts a key in the hash beneath, and makes that the layer's. Returns the layer's spelling. */
  claim(key: K, write: () => void): K {
    const known = this.find(key);
    // The hash may have dropped the entry under another spelling, which the write then brings back.
    const gone =
      known === undefined && this.#isWary(key) ? this.#ownKeys().filter((own) => !this.#beneath.holds(own)) : [];
    write();
    const revived = gone.find((own) => this.#beneath.holds(own));
    if (revived !== undefined) this.#learn(key, revived);
    return known ?? revived ?? this.add(key);
  }

  /** Adds a key that the hash beneath has just got. Returns the layer's spelling. */
  add(key: K): K {
    const form = this.#beneath.fold(key);
    const known = this.#own.get(form);
    if (known !== undefined) return known;
    this.#learn(form, key);
    this.#others = undefined;
    // A listing now shows how the one new key is spelled there. Among several new keys, that would take a trial.
    if (this.#isWary(key)) this.listing();
    return key;
  }

  /** Forgets a key, given in the layer's spelling. */
  delete(own: K): void {
    for (const form of this.#forms.get(own) ?? []) this.#own.delete(form);
    this.#forms.delete(own);
    this.#own.delete(own);
  }

  clear(): void {
    this.#own.clear();
    this.#forms.clear();
  }

  /** The layer's entries in the hash beneath, in its order: each as the layer spells it, with how that hash does. */
  listing(): Map<K, K> {
    const listed = this.#beneath.keys();
    const unfolded = listed.filter((key) => this.#beneath.spellingOf(key) === undefined);
    this.#learnListed(unfolded);
    this.#others = new Set(unfolded.filter((key) => !this.#own.has(key)));
    const listing = new Map<K, K>();
    for (const key of listed) {
      const own = this.#own.get(this.#beneath.fold(key));
      if (own !== undefined) listing.set(own, key);
    }
    return listing;
  }

  /** For each of the layer's keys that a hash with no FOLD holds but has not `listed`, finds how it is listed. */
  #learnListed(listed: K[]): void {
    const strangers = listed.filter((key) => !this.#own.has(key));
    if (strangers.length === 0) return;
    const found = new Set(listed.map((key) => this.#own.get(key)));
    for (const own of this.#ownKeys()) {
      if (found.has(own) || !this.#beneath.holds(own)) continue;
      this.#respells = true;
      const key = strangers.length === 1 ? strangers[0] : sameEntry(this.#beneath, own, strangers);
      if (key !== undefined && !this.#own.has(key)) this.#learn(key, own);
    }
  }

  /** `find`, for a spelling that has not been met, in a hash with no FOLD. */
  #findOut(key: K): K | undefined {
    if (this.#own.size === 0 || this.#others?.has(key) || !this.#beneath.lists || !this.#beneath.holds(key))
      return undefined;
    const listing = this.listing();
    if (this.#own.has(key) || this.#others!.has(key)) return this.#own.get(key);
    const own = this.#own.get(sameEntry(this.#beneath, key, [...listing.values()]) ?? key);
    if (own !== undefined) this.#learn(key, own);
    return own;
  }

  /** Whether a new key is worth a listing: the hash has no FOLD, and it is small or has been seen to need one. */
  #isWary(key: K): boolean {
    return (
      (this.#respells || this.#own.size <= FEW) && this.#beneath.spellingOf(key) === undefined && this.#beneath.lists
    );
  }

  #ownKeys(): K[] {
    return [...new Set(this.#own.values())];
  }

  #learn(form: Key, own: K): void {
    this.#own.set(form, own);
    if (form !== own) this.#forms.set(own, [...(this.#forms.get(own) ?? []), form]);
  }
}
