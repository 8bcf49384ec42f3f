import { num, str, successor } from '@perltie/core';
import { countCharacters } from './characters';
import { checkListSize } from './lists';

// Text counts like an odometer, each of whose wheels is a-z, A-Z or 0-9.
const COUNTABLE = /^[a-zA-Z]*\d*$/;

/** `'aa' .. 'zz'`. It ends at `last`, or else before the first text that is longer than `last`. */
export function textRange(first: string, last: string): string[] {
  const longest = countCharacters(last);
  if (countCharacters(first) > longest) return [];
  if (first === '' || first === last) return [first];
  if (!COUNTABLE.test(first)) {
    // Perl's `++` makes a number of such text, with the usual warning, and that ends the range.
    num(first);
    return [first];
  }
  const size = sizeOf(first, last, longest);
  const texts = [first];
  while (texts.length < size) texts.push(next(texts[texts.length - 1]));
  return texts;
}

/** Core's `successor` takes digits alone for a number, where a range keeps their width. */
function next(text: string): string {
  return /^\d/.test(text) ? String(BigInt(text) + 1n).padStart(text.length, '0') : str(successor(text));
}

/** Counts without listing, one length at a time, so that a huge range is refused at once. */
function sizeOf(first: string, last: string, longest: number): number {
  let size = 0n;
  let start = first;
  while (start.length <= longest) {
    const top = highestLike(start);
    const end = COUNTABLE.test(last) && highestLike(last) === top && last >= start ? last : top;
    size += reading(end) - reading(start) + 1n;
    checkListSize('range', size);
    start = next(top);
  }
  return Number(size);
}

/** The text with every wheel at its end. */
function highestLike(text: string): string {
  return text.replace(/[a-z]/g, 'z').replace(/[A-Z]/g, 'Z').replace(/\d/g, '9');
}

/** How many steps the wheels are from all being at their start. */
function reading(text: string): bigint {
  let steps = 0n;
  for (const wheel of text) {
    const place = BigInt(parseInt(wheel, 36));
    steps = place < 10n ? steps * 10n + place : steps * 26n + (place - 10n);
  }
  return steps;
}
