import { textKey } from '@perltie/kit';
import { qr } from '@perltie/regexp';
import { StdHash } from '@perltie/std-hash';
import { checkKey, type PatternKey, testerFor, warnOfMissingRef } from './keys';

/** A key of the hash, or else a pattern for keys. */
type Query = PatternKey | string | number;

/** Perl's Tie::Hash::Regex: a hash of strings, in which a key that is not there is tried as a pattern. */
export class HashRegex<V = unknown> extends StdHash<V> {
  /** The value of the key, or of the first key that matches it. */
  override FETCH(query: Query): V | undefined {
    const exact = this.storage.get(query as string);
    if (exact !== undefined) return exact;
    const [key] = this.#keysFor(query);
    return key === undefined ? undefined : super.FETCH(key);
  }

  /** FETCH in list context: the value of the key, or of every key that matches it. */
  fetch_all(query: Query): V[] {
    return [...this.#keysFor(query)].map((key) => this.FETCH(key) as V);
  }

  override STORE(key: string, value: V): void {
    super.STORE(textKey(this, key), value);
  }

  override EXISTS(query: Query): boolean {
    return !this.#keysFor(query).next().done;
  }

  /** Deletes the key, or every key that matches it, and returns the value that FETCH would have. */
  override DELETE(query: Query): V | undefined {
    return [...this.#keysFor(query)].map((key) => super.DELETE(key))[0];
  }

  /** The first key that the query finds, so that a layer knows which queries lead to one entry. */
  override FOLD(query: Query): PatternKey | string {
    const given = checkKey(this, query);
    const [key] = this.#matching(given);
    return key ?? given;
  }

  #keysFor(query: Query): Generator<string, void> {
    const given = checkKey(this, query);
    if (typeof given === 'string' && !this.storage.has(given)) warnOfMissingRef(this, given);
    return this.#matching(given);
  }

  *#matching(given: PatternKey | string): Generator<string, void> {
    if (typeof given === 'string' && this.storage.has(given)) {
      yield given;
      return;
    }
    const tester = testerFor(typeof given === 'string' ? qr(given) : given);
    for (const key of this.storage.keys()) if (tester.test(key)) yield key;
  }
}
