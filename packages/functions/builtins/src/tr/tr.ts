import { type Box, isBox, str } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { BoundedCache } from '@perltie/text/internal';
import { type Alphabet, CHARACTERS } from '../alphabet';
import type { IfKind } from '../scalars';
import { Translation } from './translation';

/** With `r`, it returns the new text and leaves a box alone. */
export function tr(value: unknown, from: string, to: string, flags: `${string}r${string}`): string;
/**
 * Perl's `tr/from/to/flags`, with the flags `c` (complement), `d` (delete) and `s` (squeeze). It returns the new text;
 * or, given a box, changes it and returns how many of its characters were in `from`.
 */
export function tr<T>(value: T, from: string, to: string, flags?: string): IfKind<T, Box, number, string>;
export function tr(value: unknown, from: string, to: string, flags = ''): string | number {
  return trIn(CHARACTERS, value, from, to, flags);
}

/** `$n = $text =~ tr/list//`: how many characters are in the list, or with the flag `c`, are not. It needs no box. */
tr.count = (value: unknown, list: string, flags: 'c' | '' = ''): number => countIn(CHARACTERS, value, list, flags);

export function countIn(alphabet: Alphabet, value: unknown, list: string, flags: string): number {
  if (flags !== '' && flags !== 'c') throw badArgument('tr.count: the only flag is c', flags);
  const translation = translationOf(alphabet, str(list), '', flags);
  return translation.count(spelling(alphabet, translation, value));
}

export function trIn(alphabet: Alphabet, value: unknown, from: string, to: string, flags: string): string | number {
  const translation = translationOf(alphabet, str(from), str(to), flags);
  const text = spelling(alphabet, translation, value);
  if (!isBox(value) || translation.returnsText) return translate(alphabet, translation, text);
  if (text !== '' && !translation.onlyCounts) value.value = translate(alphabet, translation, text);
  return translation.count(text);
}

/** Every alphabet spells ASCII alike, so a translation that keeps to it can work on the text itself. */
function spelling(alphabet: Alphabet, translation: Translation, value: unknown): string {
  return translation.keepsToAscii ? str(value) : alphabet.spell(str(value));
}

function translate(alphabet: Alphabet, translation: Translation, text: string): string {
  const result = translation.apply(text);
  return translation.keepsToAscii ? alphabet.join(result) : alphabet.read(result);
}

interface Known {
  alphabet: Alphabet;
  to: string;
  flags: string;
  translation: Translation;
}

const MOST_FOR_ONE_LIST = 32;

/** The translations that have this first list. A key of all the arguments would take longer to make than `tr` to run. */
const translations = /* @__PURE__ */ new BoundedCache<Known[]>(512, 100_000);

function translationOf(alphabet: Alphabet, from: string, to: string, flags: string): Translation {
  const known = translations.get(from) ?? translations.set(from, []);
  for (const one of known)
    if (one.to === to && one.flags === flags && one.alphabet === alphabet) return one.translation;
  if (typeof flags !== 'string' || /[^cdsr]/.test(flags)) {
    throw badArgument('tr: the flags are c, d, s and r', flags);
  }
  const translation = new Translation(alphabet.spell(from), alphabet.spell(to), flags);
  if (known.length === MOST_FOR_ONE_LIST) known.shift();
  known.push({ alphabet, to, flags, translation });
  return translation;
}
