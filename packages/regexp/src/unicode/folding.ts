import { CharSet, codesOf } from './char-set';

/** The rules of /i: Unicode's full case folding, or that of /aa, where ASCII matches nothing but ASCII. */
export type Folding = 'full' | 'apart';

/** What a character folds to, which may be several: `ß` gives `ss`. */
export function fold(char: string, folding: Folding): string {
  // The dotless i has the capital I, and yet folds to itself.
  const folded = char === 'ı' ? char : char.toLowerCase().toUpperCase().toLowerCase();
  if (folding === 'full' || char < '\x80' || !/[\0-\x7f]/.test(folded)) return folded;
  return folded === 'ss' ? 'ſſ' : folded === 'st' ? 'ﬆ' : char;
}

const BEYOND_ASCII = /[^\0-\x7f]/;

export function foldText(text: string, folding: Folding): string {
  return BEYOND_ASCII.test(text) ? Array.from(text, (char) => fold(char, folding)).join('') : text.toLowerCase();
}

const END_OF_CASED_PLANES = 0x20000;
const families: Partial<Record<Folding, Map<string, number[]>>> = {};

/** The characters that have case, by what they fold to. */
function familiesOf(folding: Folding): Map<string, number[]> {
  if (families[folding]) return families[folding];
  const found = new Map<string, number[]>();
  const chunk = new Array<number>(0x400);
  for (let start = 0; start < END_OF_CASED_PLANES; start += chunk.length) {
    for (let index = 0; index < chunk.length; index++) chunk[index] = start + index;
    for (const char of String.fromCodePoint(...chunk).match(/[\p{CWCM}\p{CWCF}]/gu) ?? []) {
      const folded = fold(char, folding);
      found.set(folded, [...(found.get(folded) ?? []), char.codePointAt(0)!]);
    }
  }
  return (families[folding] = found);
}

/** The set, and every character that folds as one of its members does. */
export function withOtherCases(set: CharSet, folding: Folding): CharSet {
  const all = familiesOf(folding);
  const touched =
    set.members(200)?.map((code) => all.get(fold(String.fromCodePoint(code), folding)) ?? []) ??
    [...all.values()].filter((family) => family.some(set.has));
  return set.or(CharSet.of(...touched.flat()));
}

/** A way for one character of a subject to match `length` characters of folded text. */
export interface Spelling {
  set: CharSet;
  length: number;
}

/** For each character of the folded text, the spellings that start there, shortest first. */
export function spellings(text: string, folding: Folding): Spelling[][] {
  const all = familiesOf(folding);
  const folded = [...foldText(text, folding)];
  return folded.map((char, at) =>
    [1, 2, 3].flatMap((length) => {
      const family = at + length <= folded.length && all.get(folded.slice(at, at + length).join(''));
      return family || length === 1 ? { set: CharSet.of(...(family || codesOf(char))), length } : [];
    }),
  );
}
