import { type Box, isBox, str } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { mended } from '@perltie/text/internal';
import { subjectOf } from './arguments';
import { endOf, type Found } from './engine';
import { remember, rememberLater } from './last-match';
import { Match } from './match';
import { Pattern } from './pattern';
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
  given: PatternLike,
  replacement: Replacement,
  flags: 'g' | '' | undefined,
  readsBytes: boolean,
): string | number {
  if (typeof replacement !== 'string' && typeof replacement !== 'function') {
    throw badArgument('subst: the replacement must be a string or a function', replacement);
  }
  if (flags && flags !== 'g')
    throw badArgument("subst: the flags must be 'g' or left out (the others belong to qr)", flags);
  const changesBox = isBox(subject);
  const before = subjectOf('subst', changesBox ? subject.value : subject);
  const pattern = patternFor('subst', given, readsBytes);
  const mend = readsBytes ? mended : String;
  if (!changesBox && flags && typeof replacement === 'string' && pattern instanceof Pattern) {
    const replaced = replacePlainly(pattern, before, replacement);
    if (replaced !== undefined) return mend(replaced);
  }
  const search = new Search(pattern, before);
  const first = flags ? search.next(0, false) : search.first();
  if (!first) return changesBox ? 0 : mend(before);
  const { text, count } = replaceFrom(first, search, replacement, flags === 'g');
  if (!changesBox) return mend(text);
  subject.value = mend(text);
  return count;
}

/** The likes of `s/\s//gr` by the string's own `replace`, if the pattern is plain enough. */
function replacePlainly(pattern: Pattern, subject: string, replacement: string): string | undefined {
  const plain = Pattern.shortcutsOf(pattern)?.plainFor(subject);
  if (!plain || replacement.includes('$')) return undefined;
  const replaced = subject.replace(plain, replacement);
  // A match may have been replaced by the same text.
  const hasMatched = replaced.length !== subject.length || subject.search(plain) >= 0;
  if (hasMatched) rememberLater(() => finalMatch(new Search(pattern, subject)), Pattern.engineOf(pattern));
  return replaced;
}

function finalMatch(search: Search): Found {
  let final = search.next(0, false)!;
  for (let found = search.after(final); found; found = search.after(found)) final = found;
  return final;
}

function replaceFrom(first: Found, search: Search, replacement: Replacement, global: boolean) {
  const { engine } = search;
  let text = '';
  let count = 0;
  let done = 0;
  for (let found: Found | null = first; found; count++) {
    remember(found, engine);
    text += search.slice(done, found.index);
    text += typeof replacement === 'string' ? replacement : str(replacement(new Match(found, engine)));
    // The function may have made matches of its own.
    remember(found, engine);
    done = endOf(found);
    found = global ? search.after(found) : null;
  }
  return { text: text + search.rest(done), count };
}
