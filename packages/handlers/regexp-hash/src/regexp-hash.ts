import { nameOf, PerltieError, show, warn } from '@perltie/core';
import { ListedHash, MapFront } from '@perltie/kit';
import { type Pattern, qr } from '@perltie/regexp';
import { checkKey, PATTERN_SYNTAX, otherSpellings, type PatternKey, warnOfMissingRef } from './keys';
import { type Entry, PatternIndex } from './pattern-index';

/** A pattern, which finds only itself; or a string, which finds the first pattern that matches it. */
type QuasiKey = PatternKey | string | number;

/** Perl's Tie::RegexpHash: a hash whose keys are patterns. The first one defined that matches a string gives its value. */
export class RegexpHash<V = unknown> extends ListedHash<PatternKey> {
  /** By the printed form of their patterns, in the order of definition. */
  readonly #entries = new Map<string, Entry<V>>();
  readonly #front = new MapFront(this.#entries);
  #index = new PatternIndex<V>();

  /** Adds a row of a frozen table, which may hold two spellings of one key. It keeps both. */
  static restore<V>(table: RegexpHash<V>, pattern: PatternKey, value: V): void {
    table.#define(pattern, value, table.#entries.get(String(pattern)));
  }

  /** Stores a value. A string replaces the value of a pattern that matches it, with a warning, or else is compiled. */
  add(key: QuasiKey, value: V): void {
    const given = checkKey(this, key);
    if (typeof given !== 'string') return this.#store(given, value);
    warnOfMissingRef(this, given);
    const printed = patternPrintedAs(given);
    const entry = printed ? undefined : this.#index.find(given);
    if (!entry) return this.#store(printed ?? qr(given), value);
    this.#warnUnlessSame(given, entry);
    entry.value = value;
  }

  /** The value of the first pattern that matches a string, or of the pattern itself. */
  match(key: QuasiKey): V | undefined {
    return this.#find(key)?.value;
  }

  /** Whether `match` finds a pattern. */
  match_exists(key: QuasiKey): boolean {
    return this.#find(key) !== undefined;
  }

  /** Deletes the pattern that `match` finds, and returns its value. It warns if that is not the key, or there is none. */
  remove(key: QuasiKey): V | undefined {
    const entry = this.#find(key);
    if (!entry) {
      if (typeof key === 'string') warnOfMissingRef(this, key);
      warn('WARN_NO_SUCH_KEY', `${nameOf(this)}: Cannot delete a nonexistent key: ${show(String(key))}`);
      return undefined;
    }
    if (typeof key !== 'object') this.#warnUnlessSame(String(key), entry);
    const printed = String(entry.pattern);
    this.#entries.delete(printed);
    this.#front.deleted(printed);
    this.#index.delete(entry);
    return entry.value;
  }

  /** Removes every pattern. */
  clear(): void {
    this.#entries.clear();
    this.#front.reset();
    this.#index = new PatternIndex();
  }

  FETCH(key: QuasiKey): V | undefined {
    return this.match(this.#named(key));
  }

  STORE(key: QuasiKey, value: V): void {
    this.add(this.#named(key), value);
  }

  EXISTS(key: QuasiKey): boolean {
    return this.match_exists(this.#named(key));
  }

  DELETE(key: QuasiKey): V | undefined {
    return this.remove(this.#named(key));
  }

  override CLEAR(): void {
    this.clear();
  }

  SCALAR(): number {
    return this.#entries.size;
  }

  KEYS(): PatternKey[] {
    this.#front.reset();
    return Array.from(this.#entries.values(), ({ pattern }) => pattern);
  }

  HOLDS(key: QuasiKey): boolean {
    return this.match_exists(this.#named(key));
  }

  PEEK(key: QuasiKey): V | undefined {
    return this.match(this.#named(key));
  }

  /** The pattern that the key finds, so that a layer knows which keys lead to one entry. */
  FOLD(key: QuasiKey): QuasiKey {
    return this.#find(this.#named(key))?.pattern ?? key;
  }

  /** For a layer, which rewrites the entry that it has just read, by whatever string it found that. */
  UPDATE(key: QuasiKey, value: V): void {
    const entry = this.#find(this.#named(key));
    if (entry) entry.value = value;
  }

  protected override front(): PatternKey | undefined {
    const printed = this.#front.get();
    return printed === undefined ? undefined : this.#entries.get(printed)!.pattern;
  }

  /**
   * `Object.keys` gives patterns as text, and that text must find the same entry before a listing as after it. So text
   * that is plainly a stored pattern stands for it. Text such as `/usr/` may be a subject, and stays one.
   */
  #named(key: QuasiKey): QuasiKey {
    const entry = typeof key === 'string' ? this.#entries.get(key) : undefined;
    return entry && PATTERN_SYNTAX.test(key as string) ? entry.pattern : key;
  }

  #find(key: QuasiKey): Entry<V> | undefined {
    const given = checkKey(this, key);
    return typeof given === 'string' ? this.#index.find(given) : this.#entryOf(given);
  }

  #entryOf(pattern: PatternKey): Entry<V> | undefined {
    const entry = this.#entries.get(String(pattern));
    if (entry) return entry;
    const spelling = otherSpellings(pattern).find((printed) => this.#entries.has(printed));
    return spelling === undefined ? undefined : this.#entries.get(spelling);
  }

  #store(pattern: PatternKey, value: V): void {
    this.#define(pattern, value, this.#entryOf(pattern));
  }

  #define(pattern: PatternKey, value: V, entry: Entry<V> | undefined): void {
    if (entry) entry.value = value;
    else this.#entries.set(String(pattern), this.#index.add(pattern, value));
  }

  #warnUnlessSame(key: string, { pattern }: Entry<V>): void {
    if (String(pattern) === `(?^:${key})`) return;
    warn('WARN_NOT_SAME_KEY', `${nameOf(this)}: '${key}' is not the same as '${String(pattern)}'`);
  }
}

/** The `qr` pattern that prints as this string, as one does in `h[pattern]` or `Object.keys(h)`. */
function patternPrintedAs(text: string): Pattern | undefined {
  const [, flags, source] = /^\(\?\^([amsixn]*):(.*)\)$/s.exec(text) ?? [];
  try {
    return source === undefined ? undefined : qr(source, flags);
  } catch (error) {
    // Such as `(?^:a)|(?^:b)`, which only looks like one.
    if (error instanceof PerltieError) return undefined;
    throw error;
  }
}
