import { str } from '@perltie/core';
import { pairsIn, positionAt, startsPair, unitAt } from './characters';
import { whole } from './integers';

/** Perl's `index`: the position of the first `part` at or after `position`, or -1. */
export function index(value: unknown, part: unknown, position?: unknown): number {
  const text = str(value);
  const wanted = str(part);
  const pairs = pairsIn(text);
  let found = text.indexOf(wanted, position === undefined ? 0 : unitAt(pairs, whole(position)));
  if (pairs.length === 0) return found;
  while (found >= 0 && splitsPair(text, found, wanted)) found = text.indexOf(wanted, found + 1);
  return positionAt(pairs, found);
}

/** Perl's `rindex`: the position of the last `part` at or before `position`, or -1. */
export function rindex(value: unknown, part: unknown, position?: unknown): number {
  const text = str(value);
  const wanted = str(part);
  const pairs = pairsIn(text);
  const findUpTo = (unit: number) => (unit < 0 && wanted !== '' ? -1 : text.lastIndexOf(wanted, unit));
  let found = findUpTo(position === undefined ? text.length : unitAt(pairs, whole(position)));
  while (found >= 0 && splitsPair(text, found, wanted)) found = findUpTo(found - 1);
  return positionAt(pairs, found);
}

/** An undecodable byte is a lone surrogate, which JavaScript also finds in the second half of a pair. */
function splitsPair(text: string, found: number, wanted: string): boolean {
  return startsPair(text, found - 1) || startsPair(text, found + wanted.length - 1);
}
