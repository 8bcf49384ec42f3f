import { nameOf, PerltieError, show, warn } from '@perltie/core';
import { isRegExp, Pattern } from '@perltie/regexp';

/** A pattern as a key: a `qr` pattern has Perl's meaning, and a native RegExp has JavaScript's. */
export type PatternKey = Pattern | RegExp;

/** Characters that mark text as a pattern, where a path would have none. */
export const PATTERN_SYNTAX = /[\\^$*+?()[\]{}|]/;

/** Whether a subject matches. It keeps nothing from one call to the next. */
export interface Tester {
  test(subject: string): boolean;
}

/** The key as a string or a pattern. Any other reference is refused. */
export function checkKey(handler: object, key: unknown): string | PatternKey {
  if (typeof key === 'string' || key instanceof Pattern || isRegExp(key)) return key;
  if (typeof key === 'number') return String(key);
  const fault = `a key must be a string, a qr pattern or a RegExp; got ${show(key)}`;
  throw new PerltieError('ERR_BAD_KEY', `${nameOf(handler)}: ${fault}`);
}

/**
 * How else a `qr` pattern may print. Tie::RegexpHash moves the flags of `qr/cat/i` into the pattern, so that is the
 * same key as `qr/(?i:cat)/`, and as the first interpolated into another.
 */
export function otherSpellings(pattern: PatternKey): string[] {
  if (!(pattern instanceof Pattern)) return [];
  const printed = String(pattern);
  // Of `(?i:a)|(?i:b)` this makes forms that no pattern prints as.
  const [, flags, source] =
    /^\(\?\^:\(\?\^?([amsixnu]+):(.*)\)\)$/s.exec(printed) ?? /^\(\?\^([amsixnu]+):(.*)\)$/s.exec(printed) ?? [];
  if (flags === undefined) return [];
  return [`(?^${flags}:${source})`, `(?^:(?${flags}:${source}))`, `(?^:(?^${flags}:${source}))`];
}

/** A /g or /y RegExp remembers where it stopped, so a copy stands in for the user's own. */
export function testerFor(pattern: PatternKey): Tester {
  if (pattern instanceof Pattern || !(pattern.global || pattern.sticky)) return pattern;
  const copy = new RegExp(pattern);
  return {
    test(subject) {
      copy.lastIndex = 0;
      return copy.test(subject);
    },
  };
}

/** Warns if the string is evidently what JavaScript made of a RegExp in `h[/^a/]`. A path such as `/usr/` is not. */
export function warnOfMissingRef(handler: object, key: string): void {
  const [, source, flags] = /^\/(.+)\/([dgimsuvy]*)$/.exec(key) ?? [];
  if (source === undefined || !(flags || PATTERN_SYNTAX.test(source))) return;
  try {
    if (String(new RegExp(source, flags)) !== key) return;
  } catch {
    return;
  }
  const advice = `JavaScript turns a RegExp in brackets into a string, so write h[ref(${key})]`;
  warn('WARN_MISSING_REF', `${nameOf(handler)}: the key ${show(key)} is missing its ref. ${advice}`);
}
