// Perl counts characters, and JavaScript counts UTF-16 units. They differ at each pair: a character of two units.
import { LONG, RecentTexts } from '@perltie/text/internal';

const NO_PAIRS: readonly number[] = [];
const SURROGATE = /[\ud800-\udfff]/;

const recent = /* @__PURE__ */ new RecentTexts(findPairs);

/** The positions of the pairs in a text, in characters and in rising order. */
export function pairsIn(text: string): readonly number[] {
  return text.length < LONG && !hasSurrogates(text) ? NO_PAIRS : recent.get(text);
}

function findPairs(text: string): readonly number[] {
  if (!hasSurrogates(text)) return NO_PAIRS;
  const pairs: number[] = [];
  for (let unit = 0; unit < text.length; unit++) {
    if (startsPair(text, unit)) pairs.push(unit - pairs.length);
  }
  return pairs;
}

/** False for most text, and at once for text that the engine holds in single bytes. */
export function hasSurrogates(text: string): boolean {
  return SURROGATE.test(text);
}

/** Whether the units at `unit` and after it are one character. */
export function startsPair(text: string, unit: number): boolean {
  return (text.codePointAt(unit) ?? 0) > 0xffff;
}

/** How many characters a text has. */
export function countCharacters(text: string): number {
  return text.length - pairsIn(text).length;
}

/** The unit at which a character starts. */
export function unitAt(pairs: readonly number[], position: number): number {
  return pairs.length === 0 ? position : position + countLeading(pairs, (pair) => pair < position);
}

/** The position of the character that starts at a unit. */
export function positionAt(pairs: readonly number[], unit: number): number {
  return pairs.length === 0 ? unit : unit - countLeading(pairs, (pair, earlier) => pair + earlier < unit);
}

/** A binary search for the end of the run of pairs that pass. */
function countLeading(pairs: readonly number[], passes: (pair: number, index: number) => boolean): number {
  let low = 0;
  let high = pairs.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(pairs[middle], middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
