import type { RequiredText } from '@perltie/regexp';
import { type PatternKey, type Tester, testerFor } from './keys';
import { requiredTexts } from './required-texts';
import { routeTester } from './routes';
import { TextTable } from './text-table';

/** A pattern in the index, and what its owner keeps with it. */
export interface Entry<V> {
  readonly pattern: PatternKey;
  value: V;
  /** Among patterns that match, the lowest wins. */
  readonly rank: number;
  readonly tester: Tester;
  /** Where it is filed, unless it requires no text. */
  readonly filed: { table: TextTable<Entry<V>>; text: string } | undefined;
}

/** How much of a text is filed. An infix is looked for at every position of a subject, so it is kept short. */
const PREFIX_LENGTH = 64;
const INFIX_LENGTH = 6;

/** Up to this many patterns, trying each is quicker than the index. */
const FEW = 8;

const BEYOND_ASCII = /[^\0-\x7f]/;

/** Texts that match under anyone's /i come out alike, but for the case of ASCII letters: `ß` as `SS`, `ſ` as `S`. */
function caseless(text: string): string {
  return BEYOND_ASCII.test(text) ? text.toLowerCase().toUpperCase() : text;
}

/**
 * Finds the first pattern that matches a subject without trying them all. Each is filed under one text that its
 * subjects must hold, and only those whose text is in the subject are tabled, with those that require none.
 */
export class PatternIndex<V> {
  readonly #all = new Set<Entry<V>>();
  readonly #unfiled = new Set<Entry<V>>();
  readonly #byPrefix = new TextTable<Entry<V>>();
  readonly #byInfix = new TextTable<Entry<V>>();
  #added = 0;

  add(pattern: PatternKey, value: V): Entry<V> {
    const required = requiredTexts(pattern);
    const filed = this.#placeFor(required);
    const tester = routeTester(pattern, required) ?? testerFor(pattern);
    const entry = { pattern, value, rank: this.#added++, tester, filed };
    if (filed) filed.table.add(filed.text, entry);
    else this.#unfiled.add(entry);
    this.#all.add(entry);
    return entry;
  }

  delete(entry: Entry<V>): void {
    if (entry.filed) entry.filed.table.delete(entry.filed.text, entry);
    else this.#unfiled.delete(entry);
    this.#all.delete(entry);
  }

  find(subject: string): Entry<V> | undefined {
    if (this.#all.size <= FEW) return firstMatch(this.#all, subject, undefined);
    let best: Entry<V> | undefined;
    for (const entries of this.#candidates(subject)) best = firstMatch(entries, subject, best);
    return firstMatch(this.#unfiled, subject, best);
  }

  #candidates(subject: string): Iterable<Set<Entry<V>>> {
    const found: Set<Entry<V>>[] = [];
    const anywhere = !this.#byInfix.isEmpty;
    const text = caseless(anywhere || subject.length <= PREFIX_LENGTH ? subject : subject.slice(0, PREFIX_LENGTH + 1));
    this.#byPrefix.collect(text, 0, found);
    if (anywhere) for (let at = 0; at < text.length; at++) this.#byInfix.collect(text, at, found);
    return found.length > 1 ? new Set(found) : found;
  }

  /** Chooses the part of a required text that the fewest other patterns are filed under; a prefix if that will do. */
  #placeFor(texts: RequiredText[]): Entry<V>['filed'] {
    let best: Entry<V>['filed'];
    let lowest = Infinity;
    const consider = (table: TextTable<Entry<V>>, text: string, penalty: number) => {
      const cost = table.count(text) + penalty;
      if (cost < lowest) [best, lowest] = [{ table, text }, cost];
    };
    for (const required of texts) {
      const text = caseless(required.text);
      if (required.atStart) consider(this.#byPrefix, text.slice(0, PREFIX_LENGTH), 0);
      // A short infix turns up in many subjects by chance.
      const length = Math.min(text.length, INFIX_LENGTH);
      for (let end = text.length; end >= length; end--)
        consider(this.#byInfix, text.slice(end - length, end), FEW / length);
    }
    return best;
  }
}

/** The first of the entries, which are in order of rank, that matches and beats `best`; or else `best`. */
function firstMatch<V>(entries: Set<Entry<V>>, subject: string, best: Entry<V> | undefined): Entry<V> | undefined {
  for (const entry of entries) {
    if (best && entry.rank > best.rank) break;
    if (entry.tester.test(subject)) return entry;
  }
  return best;
}
