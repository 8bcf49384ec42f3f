import { type Box, isBox, str } from '@perltie/core';
import { mended } from '@perltie/text/internal';
import { badArgument, subjectOf } from './arguments';
import { endOf } from './engine';
import { remember } from './last-match';
import { type Match, matchOf } from './match';
import { patternFor, type PatternLike } from './qr';
import { Search } from './search';

/** Text that is put in as it is, with no `$1`; or Perl's `/e`, a function whose result is printed as Perl would. */
export type Replacement = string | ((match: Match) => unknown);

/** `s/$pattern/.../r`, which returns the new text; or, given a box, `s///`, which changes it and returns the count. */
export function subst(subject: string | number, pattern: PatternLike, replacement: Replacement, flags?: 'g'): string;
export function subst(subject: Box<string>, pattern: PatternLike, replacement: Replacement, flags?: 'g'): number;
export function subst(
  subject: string | number | Box<string>,
  pattern: PatternLike,
  replacement: Replacement,
  flags?: 'g' | '',
): string | number {
  return substitute(subject, pattern, replacement, flags, false);
}

export function substitute(
  subject: string | number | Box<string>,
  pattern: PatternLike,
  replacement: Replacement,
  flags: 'g' | '' | undefined,
  readsBytes: boolean,
): string | number {
  if (typeof replacement !== 'string' && typeof replacement !== 'function') {
    badArgument('subst', 'the replacement', 'a string or a function', replacement);
  }
  if (flags && flags !== 'g') badArgument('subst', 'the flags', "'g' or left out (the others belong to qr)", flags);
  const given = subjectOf('subst', isBox(subject) ? subject.value : subject);
  const search = new Search(patternFor('subst', pattern, readsBytes), given);
  const { text, count } = replace(search, replacement, flags === 'g');
  const result = readsBytes ? mended(text) : text;
  if (!isBox(subject)) return result;
  if (count > 0) subject.value = result;
  return count;
}

function replace(search: Search, replacement: Replacement, global: boolean) {
  const { engine } = search;
  let text = '';
  let count = 0;
  let done = 0;
  for (let found = global ? search.next(0, false) : search.first(); found; count++) {
    remember(found, engine);
    text += search.slice(done, found.index);
    text += typeof replacement === 'string' ? replacement : str(replacement(matchOf(found, engine)));
    // The function may have made matches of its own.
    remember(found, engine);
    done = endOf(found);
    found = global ? search.after(found) : null;
  }
  return { text: text + search.rest(done), count };
}
