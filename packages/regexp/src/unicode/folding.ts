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

/** The characters that have case, by what they fold to. */
type Families = Map<string, CharSet>;

const CASED_CHARACTER = /[\p{CWCM}\p{CWCF}]/gu;
const END_OF_CASED_PLANES = 0x20000;

/** Every character that folds to ASCII alone. Most patterns need no others, and it takes long to find them all. */
const KIN_OF_ASCII = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyzßſẞ\u212aﬀﬁﬂﬃﬄﬅﬆ';

const ofAscii: Partial<Record<Folding, Families>> = {};
const ofUnicode: Partial<Record<Folding, Families>> = {};

function familiesOf(folding: Folding, isAscii: boolean): Families {
  if (isAscii) return (ofAscii[folding] ??= groupedByFold([...KIN_OF_ASCII], folding));
  return (ofUnicode[folding] ??= groupedByFold(casedCharacters(), folding));
}

function casedCharacters(): string[] {
  const found: string[] = [];
  const chunk = new Array<number>(0x400);
  for (let start = 0; start < END_OF_CASED_PLANES; start += chunk.length) {
    for (let index = 0; index < chunk.length; index++) chunk[index] = start + index;
    found.push(...(String.fromCodePoint(...chunk).match(CASED_CHARACTER) ?? []));
  }
  return found;
}

function groupedByFold(chars: string[], folding: Folding): Families {
  const texts = new Map<string, string>();
  for (const char of chars) {
    const folded = fold(char, folding);
    texts.set(folded, (texts.get(folded) ?? '') + char);
  }
  return new Map(Array.from(texts, ([folded, text]) => [folded, CharSet.of(...codesOf(text))]));
}

/** The listed set, and every character that folds as one of its members does. */
export function withOtherCases(set: CharSet, folding: Folding): CharSet {
  const isAscii = set.ranges!.every(([, high]) => high < 0x80);
  const families = familiesOf(folding, isAscii);
  const touched =
    set.members(256)?.flatMap((code) => families.get(fold(String.fromCodePoint(code), folding)) ?? []) ??
    [...families.values()].filter((family) => family.members(Infinity)!.some(set.has));
  return set.or(...touched);
}

/** The most characters that one folds to. */
export const LONGEST_FOLD = 3;

/** A way for one character of a subject to match `length` characters of folded text. */
export interface Spelling {
  set: CharSet;
  length: number;
}

/** For each character of the folded text, the spellings that start there, shortest first. */
export function spellings(text: string, folding: Folding): Spelling[][] {
  const families = familiesOf(folding, !BEYOND_ASCII.test(text));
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

/** What one character may match several of: a ligature's letters, `ß`, and anything beyond Latin-1. */
const MAYBE_LIGATURE = /[sS][sStT]|[fF][fFiIlL]|[ß\u0100-\uffff]/;

/** Whether the text plainly matches character for character, which spares a call of `spellings`. */
export function foldsOneToOne(text: string): boolean {
  return !MAYBE_LIGATURE.test(text);
}

const caselessLatin1: Record<Folding, CharSet[]> = { full: [], apart: [] };

/** The characters that match a character of such a text. */
export function caselessSet(code: number, folding: Folding): CharSet {
  return (caselessLatin1[folding][code] ??= spellings(String.fromCharCode(code), folding)[0][0].set);
}
