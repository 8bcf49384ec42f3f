import { type Box, isBox, str } from '@perltie/core';
import type { IfKind, IfUndefined } from './scalars';

/** What `chomp` returns for a `T`. */
export type Chomped<T> = IfKind<T, Box | unknown[], number, string> | IfUndefined<T>;

/**
 * Perl's `chomp`: the text without its final newline, or `undefined` for `undefined`. Given a box or an array, it
 * changes that, and returns how many newlines it removed.
 */
export function chomp<T>(value: T): Chomped<T>;
export function chomp(value: unknown): number | string | undefined {
  if (isBox(value)) return chompAt(value, 'value');
  if (Array.isArray(value)) return chompAll(value);
  if (value == null) return undefined;
  const text = str(value);
  return text.endsWith('\n') ? text.slice(0, -1) : text;
}

function chompAll(lines: unknown[]): number {
  const size = lines.length;
  let removed = 0;
  for (let at = 0; at < size; at++) removed += chompAt(lines, at);
  return removed;
}

function chompAt<K extends PropertyKey>(holder: Record<K, unknown>, key: K): number {
  const value = holder[key];
  if (typeof value !== 'string' || !value.endsWith('\n')) return 0;
  holder[key] = value.slice(0, -1);
  return 1;
}
