import { type Box, isBox, str } from '@perltie/core';
import type { IfKind, IfUndefined } from './scalars';

/** What `chomp` returns for a `T`. */
export type Chomped<T> = IfKind<T, Box | unknown[], number, string> | IfUndefined<T>;

/** What ends a record. */
export interface Ending {
  /** The record without its ending. */
  cut(record: string): string;
  /** How much that took off. */
  count(record: string, rest: string): number;
}

export const NEWLINE: Ending = {
  cut: (line) => (line.charCodeAt(line.length - 1) === 10 ? line.slice(0, -1) : line),
  count: (line, rest) => line.length - rest.length,
};

/**
 * Perl's `chomp`: the text without its final newline, or `undefined` for `undefined`. Given a box or an array, it
 * changes that, and returns how many newlines it removed.
 */
export function chomp<T>(value: T): Chomped<T>;
export function chomp(value: unknown): number | string | undefined {
  return chompWith(NEWLINE, value);
}

export function chompWith(ending: Ending, value: unknown): number | string | undefined {
  if (typeof value === 'string') return ending.cut(value);
  if (isBox(value)) return chompAt(ending, value, 'value');
  if (Array.isArray(value)) return chompAll(ending, value);
  return value == null ? undefined : ending.cut(str(value));
}

function chompAll(ending: Ending, records: unknown[]): number {
  const size = records.length;
  let removed = 0;
  for (let at = 0; at < size; at++) removed += chompAt(ending, records, at);
  return removed;
}

function chompAt<K extends PropertyKey>(ending: Ending, holder: Record<K, unknown>, key: K): number {
  const record = holder[key];
  if (typeof record !== 'string') return 0;
  const rest = ending.cut(record);
  const removed = ending.count(record, rest);
  if (removed > 0) holder[key] = rest;
  return removed;
}
