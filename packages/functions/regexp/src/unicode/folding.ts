import { BEYOND_LATIN1 } from '@perltie/text/internal';
import { CharSet, type Range } from './char-set';
import { Families } from './families';

/**
 * The rules of /i: Unicode's full case folding; that of /aa, where ASCII matches nothing but ASCII; or that of bytes,
 * where nothing else has a case.
 */
export type Folding = 'full' | 'apart' | 'ascii';

const folds: Record<Folding, (string | undefined)[]> = { full: [], apart: [], ascii: [] };

/** What a character folds to, which may be several: `ß` gives `ss`. */
export function fold(char: string, folding: Folding): string {
  return char.length === 1
    ? (folds[folding][char.charCodeAt(0)] ??= foldAfresh(char, folding))
    : foldAfresh(char, folding);
}

const initials: Partial<Record<Folding, Uint16Array>> = {};

/** The first unit of what a character of one unit folds to. */
export function foldedInitial(unit: number, folding: Folding): number {
  const known = (initials[folding] ??= new Uint16Array(0x10000));
  return (known[unit] ||= foldAfresh(String.fromCharCode(unit), folding).charCodeAt(0));
}

function foldAfresh(char: string, folding: Folding): string {
  if (folding === 'ascii' && char > '\x7f') return char;
  // The dotless i has the capital I, and yet folds to itself.
  const folded = char === 'ı' ? char : char.toLowerCase().toUpperCase().toLowerCase();
  if (folding === 'full' || char < '\x80' || !/[\0-\x7f]/.test(folded)) return folded;
  return folded === 'ss' ? 'ſſ' : folded === 'st' ? 'ﬆ' : char;
}

const BEYOND_ASCII = /[^\0-\x7f]/;

export function foldText(text: string, folding: Folding): string {
  return BEYOND_ASCII.test(text) ? Array.from(text, (char) => fold(char, folding)).join('') : text.toLowerCase();
}

const ofLatin1: Partial<Record<Folding, Families>> = {};
const ofUnicode: Partial<Record<Folding, Families>> = {};

/** The families of characters that fold alike. Most patterns need only Latin-1's, and the others take long to find. */
function familiesOf(folding: Folding, isLatin1: boolean): Families {
  const known = isLatin1 ? ofLatin1 : ofUnicode;
  return (known[folding] ??= new Families(isLatin1, (char) => foldAfresh(char, folding)));
}

/** The listed set, and every character that folds as one of its members does. */
export function withOtherCases(set: CharSet, folding: Folding): CharSet {
  const ranges = set.ranges!;
  if (ranges.length === 0 || ranges.at(-1)![1] < 0x100) {
    const cased: Range[] = [];
    for (const [low, high] of ranges)
      for (let code = low; code <= high; code++) cased.push(...caselessSet(code, folding).ranges!);
    return CharSet.ranging(cased);
  }
  const families = familiesOf(folding, false);
  const touched =
    set.members(256)?.flatMap((code) => families.get(fold(String.fromCodePoint(code), folding)) ?? []) ??
    families.touching(set);
  return set.or(...touched);
}

/** The most characters that a single character folds to. */
export const LONGEST_FOLD = 3;

/** A way for one character of a subject to match `length` characters of folded text. */
export interface Spelling {
  set: CharSet;
  length: number;
}

/** For each character of the folded text, the spellings that start there, shortest first. */
export function spellings(text: string, folding: Folding): Spelling[][] {
  const families = familiesOf(folding, !BEYOND_LATIN1.test(text));
  const folded = [...foldText(text, folding)];
  return folded.map((char, at) => {
    const ways = [{ set: families.get(char) ?? CharSet.single(char.codePointAt(0)!), length: 1 }];
    let piece = char;
    for (let length = 2; length <= LONGEST_FOLD && at + length <= folded.length; length++) {
      piece += folded[at + length - 1];
      const set = families.get(piece);
      if (set) ways.push({ set, length });
    }
    return ways;
  });
}

/** `ß`, half a character, and the blocks of Latin, Greek and Armenian. No other script has a fold of several letters. */
const NEAR_LONG_FOLDS = /[ß\u0100-\u03ff\u0530-\u058f\u1e00-\u1fff\u2126-\u212b\ud800-\udfff\ufb00-\ufb17]/;

/** The letters of ASCII that one character may match several of. */
const LIGATURE = /[sS][sStT]|[fF][fFiIlL]/;

/** A quick look for a character that folds to several, or to a part of such a fold beyond Latin-1. */
export function mayFoldToSeveral(text: string): boolean {
  return NEAR_LONG_FOLDS.test(text);
}

/** Whether the text plainly matches character for character, which spares a call of `spellings`. */
export function foldsOneToOne(text: string): boolean {
  return !LIGATURE.test(text) && !mayFoldToSeveral(text);
}

const caselessSets: Record<Folding, CharSet[]> = { full: [], apart: [], ascii: [] };

/** The characters that fold as this one does, which must be a single UTF-16 unit. */
export function caselessSet(code: number, folding: Folding): CharSet {
  return (caselessSets[folding][code] ??=
    familiesOf(folding, code < 0x100).get(fold(String.fromCharCode(code), folding)) ?? CharSet.single(code));
}
