import { isBox, isReference, PerltieError, str } from '@perltie/core';
import { badArgument, isLiteral } from '@perltie/core/internal';

/** What Perl can take as a list: an array or any other iterable but a string. */
export type List<T = unknown> = Iterable<T> & object;

const LONGEST_LIST = 10_000_000;

/** Refuses to make a list that could exhaust the memory. */
export function checkListSize(caller: string, size: number | bigint): void {
  if (size > LONGEST_LIST) {
    throw new PerltieError('ERR_TOO_LARGE', `${caller} makes a list of at most ${LONGEST_LIST} items`);
  }
}

/** A new array of a list's items. A hash gives its keys and values in turn, as `%h` does. */
export function itemsOf(caller: string, list: unknown): unknown[] {
  if (isReference(list) && Symbol.iterator in list) return [...(list as Iterable<unknown>)];
  if (isHash(list)) return Object.entries(list).flat();
  throw badArgument(`${caller} takes one list, such as an array`, list);
}

function isHash(value: unknown): value is object {
  return isReference(value) && typeof value === 'object' && !isBox(value) && isLiteral(value);
}

/** Perl's `join`, in which each item reads as Perl prints it. */
export function join(separator: unknown, list: List | Record<string, unknown>): string {
  if (arguments.length > 2) {
    throw new PerltieError('ERR_BAD_ARGUMENT', 'join takes one list; write join(separator, [...a, ...b])');
  }
  const items = itemsOf('join', list);
  for (let at = 0; at < items.length; at++) if (typeof items[at] !== 'string') items[at] = str(items[at]);
  return items.join(str(separator));
}
