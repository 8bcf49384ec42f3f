import { type PatternKey, type Tester, testerFor } from './keys';
import { requiredTexts } from './required-texts';
import { Trie } from './trie';

/** A pattern in the index, and what its owner keeps with it. */
export interface Entry<V> {
  readonly pattern: PatternKey;
  value: V;
  /** Among patterns that match, the lowest wins. */
  readonly rank: number;
  readonly tester: Tester;
  /** Where it is filed, unless it requires no text. */
  readonly filed: { trie: Trie<Entry<V>>; text: string } | undefined;
}

/** More of a text than this would hardly tell patterns apart any better. */
const LONGEST_TEXT = 64;

/** Up to this many patterns, trying each is quicker than the index. */
const FEW = 8;

const BEYOND_ASCII = /[^\0-\x7f]/;

/** Texts that match under anyone's /i come out alike: `ß` as `ss`, `ſ` as `s`, and every sigma as `σ`. */
function caseless(text: string): string {
  const lower = text.toLowerCase();
  return BEYOND_ASCII.test(lower) ? lower.toUpperCase().toLowerCase().replaceAll('ς', 'σ') : lower;
}

/**
 * Finds the first pattern that matches a subject without trying them all. Each is filed under one text that its
 * subjects must hold, and only those whose text is in the subject are tried, with those that require none.
 */
export class PatternIndex<V> {
  readonly #all = new Set<Entry<V>>();
  readonly #unfiled = new Set<Entry<V>>();
  readonly #byPrefix = new Trie<Entry<V>>();
  readonly #byInfix = new Trie<Entry<V>>();
  #added = 0;

  add(pattern: PatternKey, value: V): Entry<V> {
    const filed = this.#placeFor(pattern);
    const entry = { pattern, value, rank: this.#added++, tester: testerFor(pattern), filed };
    if (filed) filed.trie.add(filed.text, entry);
    else this.#unfiled.add(entry);
    this.#all.add(entry);
    return entry;
  }

  delete(entry: Entry<V>): void {
    if (entry.filed) entry.filed.trie.delete(entry.filed.text, entry);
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
    const text = caseless(anywhere ? subject : subject.slice(0, LONGEST_TEXT + 1));
    this.#byPrefix.collect(text, 0, found);
    if (anywhere) for (let at = 0; at < text.length; at++) this.#byInfix.collect(text, at, found);
    return found.length > 1 ? new Set(found) : found;
  }

  /** Of the texts that the pattern requires, the one that fewest others are filed under; a prefix if that will do. */
  #placeFor(pattern: PatternKey): Entry<V>['filed'] {
    const places = requiredTexts(pattern).map(({ text: given, atStart }) => {
      const trie = atStart ? this.#byPrefix : this.#byInfix;
      const text = caseless(given).slice(0, LONGEST_TEXT);
      return { trie, text, crowd: trie.count(text) + (atStart ? 0 : 1 + FEW / text.length) };
    });
    return places.sort((a, b) => a.crowd - b.crowd)[0];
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
