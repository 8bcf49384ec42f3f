import type { Box } from '@perltie/core';
import type { Match, PatternLike, Replacement } from '@perltie/regexp';
import { allMatches, fieldsOf, firstMatch, substitute } from '@perltie/regexp/internal';

export { byteQr as qr, quoteBytes as quotemeta } from '@perltie/regexp/internal';

/** `$subject =~ $pattern`, on the subject's bytes: the first match, or `null`. */
export function match(subject: string | number, pattern: PatternLike): Match | null {
  return firstMatch(subject, pattern, true);
}

/** `while ($subject =~ /$pattern/g)`, on the subject's bytes: each match in turn, found when it is asked for. */
export function matchAll(subject: string | number, pattern: PatternLike): Generator<Match, void, undefined> {
  return allMatches(subject, pattern, true);
}

/** `s/$pattern/.../r` on the subject's bytes, which returns the new text. */
export function subst(subject: string | number, pattern: PatternLike, replacement: Replacement, flags?: 'g'): string;
/** `s/$pattern/.../` on the bytes in a box, which changes it and returns the count. */
export function subst(subject: Box<string>, pattern: PatternLike, replacement: Replacement, flags?: 'g'): number;
export function subst(
  subject: string | number | Box<string>,
  pattern: PatternLike,
  replacement: Replacement,
  flags?: 'g',
) {
  return substitute(subject, pattern, replacement, flags, true);
}

/** `split $pattern, $subject, $limit`, on the subject's bytes. The string `' '` splits on ASCII's white space. */
export function split(pattern: PatternLike, subject: string | number, limit = 0): string[] {
  return fieldsOf(pattern, subject, limit, true);
}
