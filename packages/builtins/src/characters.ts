// Perl counts characters, and JavaScript counts UTF-16 units. They differ at each pair: a character of two units.

const NO_PAIRS: readonly number[] = [];
const PAIR_START = /[\ud800-\udbff]/;

/** Shorter text is cheaper to scan again than to look up. */
const WORTH_REMEMBERING = 64;
const MOST_REMEMBERED = 4;
const USES_IN_A_LOOP = 100;

/** The latest long texts, so that a loop over the characters of one does not scan it at every step. */
const recent: { text: string; pairs: readonly number[]; uses: number }[] = [];

/** The positions of the pairs in a text, in characters and in rising order. */
export function pairsIn(text: string): readonly number[] {
  if (text.length < WORTH_REMEMBERING) return findPairs(text);
  for (const entry of recent) {
    if (entry.text !== text) continue;
    if (++entry.uses > USES_IN_A_LOOP) intern(text);
    return entry.pairs;
  }
  const pairs = findPairs(text);
  recent.unshift({ text, pairs, uses: 0 });
  if (recent.length > MOST_REMEMBERED) recent.pop();
  return pairs;
}

/**
 * Two long texts that begin alike are slow to tell apart, which would make a loop over both quadratic. Once a text has
 * been used as a property name, the engine compares it by address.
 */
function intern(text: string): void {
  Reflect.has(NO_PAIRS, text);
}

function findPairs(text: string): readonly number[] {
  if (!mayHavePairs(text)) return NO_PAIRS;
  const pairs: number[] = [];
  for (let unit = 0; unit < text.length; unit++) {
    if (startsPair(text, unit)) pairs.push(unit - pairs.length);
  }
  return pairs;
}

/** False for most text, and at once for text that the engine holds in single bytes. */
export function mayHavePairs(text: string): boolean {
  return PAIR_START.test(text);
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
