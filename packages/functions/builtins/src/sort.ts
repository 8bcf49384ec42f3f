import { num, str } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { type Alphabet, CHARACTERS } from './alphabet';
import { hasSurrogates } from './characters';
import { itemsOf, type List } from './lists';

type Compare = (a: unknown, b: unknown) => number;

/** Below this, the order of UTF-16 units is that of characters, and of their bytes too. */
const FIRST_SURROGATE = 0xd800;

/** Perl's `cmp`: -1, 0 or 1, by the numbers of the characters. */
export function cmp(a: unknown, b: unknown): -1 | 0 | 1 {
  return cmpIn(CHARACTERS, str(a), str(b));
}

export function cmpIn(alphabet: Alphabet, left: string, right: string): -1 | 0 | 1 {
  const shared = Math.min(left.length, right.length);
  for (let unit = 0; unit < shared; unit++) {
    const ours = left.charCodeAt(unit);
    const theirs = right.charCodeAt(unit);
    if (ours === theirs) continue;
    if (ours >= FIRST_SURROGATE || theirs >= FIRST_SURROGATE) return alphabet.compare(left, right, unit);
    return ours < theirs ? -1 : 1;
  }
  if (left.length === right.length) return 0;
  return left.length < right.length ? -1 : 1;
}

/** Perl's `sort`: a new array, in the order of `cmp` or of `compare`. Equal items keep their order. */
export function sort<T>(list: List<T>, compare?: (a: T, b: T) => number): T[];
export function sort<V>(hash: Record<string, V>, compare?: (a: string | V, b: string | V) => number): (string | V)[];
export function sort(list: object, compare?: Compare): unknown[] {
  return sortIn(CHARACTERS, list, compare);
}

export function sortIn(alphabet: Alphabet, list: object, compare?: Compare): unknown[] {
  const items = itemsOf('sort', list);
  if (compare === undefined) {
    if (items.every((item) => typeof item === 'string' && !hasSurrogates(item))) return items.sort();
    return sortBy(items, items.map(str), (a, b) => cmpIn(alphabet, a, b));
  }
  if (typeof compare !== 'function') {
    throw badArgument('sort takes one list, then a function', compare);
  }
  const order: Compare = (a, b) => num(compare(a, b));
  return items.includes(undefined) ? sortBy(items, items, order) : items.sort(order);
}

/** It sorts positions, since JavaScript would put each `undefined` last without asking. */
function sortBy<K>(items: unknown[], keys: K[], compare: (a: K, b: K) => number): unknown[] {
  const positions = items.map((_, position) => position);
  positions.sort((a, b) => compare(keys[a], keys[b]));
  return positions.map((position) => items[position]);
}
