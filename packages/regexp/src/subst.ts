import { type Box, isBox, str } from '@perltie/core';
import { badArgument, subjectOf } from './arguments';
import { endOf, type Engine } from './engine';
import { remember } from './last-match';
import { type Match, matchOf } from './match';
import { isLongLatin1 } from './native/wide';
import { engineFor, type PatternLike } from './qr';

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
  if (typeof replacement !== 'string' && typeof replacement !== 'function') {
    badArgument('subst', 'the replacement', 'a string or a function', replacement);
  }
  if (flags && flags !== 'g') badArgument('subst', 'the flags', "'g' or left out (the others belong to qr)", flags);
  const given = subjectOf('subst', isBox(subject) ? subject.value : subject);
  const engine = engineFor('subst', pattern, given);
  const { text, count } = replace(given, engine, replacement, flags === 'g');
  if (!isBox(subject)) return text;
  if (count > 0) subject.value = text;
  return count;
}

function replace(subject: string, engine: Engine, replacement: Replacement, global: boolean) {
  const isLatin1 = global && isLongLatin1(subject);
  let text = '';
  let count = 0;
  let done = 0;
  for (let found = global ? engine.next(subject, 0, false, isLatin1) : engine.first(subject); found; count++) {
    remember(found, engine);
    text += subject.slice(done, found.index);
    text += typeof replacement === 'string' ? replacement : str(replacement(matchOf(found, engine)));
    // The function may have made matches of its own.
    remember(found, engine);
    done = endOf(found);
    found = global ? engine.next(subject, done, found[0] === '', isLatin1) : null;
  }
  return { text: text + subject.slice(done), count };
}
