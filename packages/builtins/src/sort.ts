import { num, PerltieError, show, str } from '@perltie/core';
import { mayHavePairs, startsPair } from './characters';
import { itemsOf, type List } from './lists';

/** Perl's `cmp`: -1, 0 or 1, by the numbers of the characters. */
export function cmp(a: unknown, b: unknown): -1 | 0 | 1 {
  const left = str(a);
  const right = str(b);
  if (left === right) return 0;
  let unit = 0;
  while (left.charCodeAt(unit) === right.charCodeAt(unit)) unit++;
  if (startsPair(left, unit - 1) || startsPair(right, unit - 1)) unit--;
  return (left.codePointAt(unit) ?? -1) < (right.codePointAt(unit) ?? -1) ? -1 : 1;
}

/** Perl's `sort`: a new array, in the order of `cmp` or of `compare`. Equal items keep their order. */
export function sort<T>(list: List<T>, compare?: (a: T, b: T) => number): T[];
export function sort<V>(hash: Record<string, V>, compare?: (a: string | V, b: string | V) => number): (string | V)[];
export function sort(list: object, compare?: (a: unknown, b: unknown) => number): unknown[] {
  const items = itemsOf('sort', list);
  if (compare === undefined) {
    const isUnitOrder = items.every((item) => typeof item === 'string' && !mayHavePairs(item));
    return isUnitOrder ? items.sort() : sortBy(items, items.map(str), cmp);
  }
  if (typeof compare !== 'function') {
    throw new PerltieError('ERR_BAD_ARGUMENT', `sort takes one list, then a function; got ${show(compare)}`);
  }
  return sortBy(items, items, (a, b) => num(compare(a, b)));
}

/** It sorts positions, since JavaScript would put each `undefined` last without asking. */
function sortBy(items: unknown[], keys: unknown[], compare: (a: unknown, b: unknown) => number): unknown[] {
  const positions = items.map((_, position) => position);
  positions.sort((a, b) => compare(keys[a], keys[b]));
  return positions.map((position) => items[position]);
}
