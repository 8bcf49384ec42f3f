import { PerltieError, str } from '@perltie/core';
import { unboxed } from '@perltie/core/internal';
import { narrow, numeric } from './integers';
import { checkListSize } from './lists';
import { textRange } from './text-range';

/** What a range from the text `T` holds. Text that may look like a number may give numbers. */
export type RangeItem<T extends string> = string extends T
  ? string | number
  : T extends `0${number}`
    ? string
    : T extends `${number}`
      ? string | number
      : string;

/** Perl's `$from .. $to`, with both ends: `range(1, 3)`, `range('a', 'zz')` or `range('01', '12')`. */
export function range(from: number, to: unknown): number[];
export function range(from: bigint, to: unknown): bigint[];
export function range(from: unknown, to: number): number[];
export function range<T extends string>(from: T, to: string): RangeItem<T>[];
export function range(from: unknown, to: unknown): (string | number)[];
export function range(from: unknown, to: unknown): unknown[] {
  const first = unboxed(from);
  const last = unboxed(to);
  if (!countsInNumbers(first, last)) return textRange(str(first), str(last));
  const start = endOf(first);
  const count = endOf(last) - start + 1n;
  checkListSize('range', count);
  const length = Math.max(Number(count), 0);
  if (typeof first === 'bigint') return Array.from({ length }, (_, step) => start + BigInt(step));
  const low = narrow(start);
  if (typeof low === 'number' && Number.isSafeInteger(low + length)) return countUp(low, length);
  return Array.from({ length }, (_, step) => narrow(start + BigInt(step)));
}

const NUMBER = /^[ \t-\r]*[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?|nan)[ \t-\r]*$/i;

/** A number at either end decides. Text at both must look like numbers, with no leading zero on the first. */
function countsInNumbers(first: unknown, last: unknown): boolean {
  if (isNumber(first) || isNumber(last)) return true;
  if (first == null) return looksLikeNumber(last);
  return looksLikeNumber(first) && !/^0./s.test(str(first)) && (last == null || looksLikeNumber(last));
}

function isNumber(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean';
}

function looksLikeNumber(value: unknown): boolean {
  return NUMBER.test(str(value)) || value === '0 but true';
}

function endOf(value: unknown): bigint {
  const end = numeric(value);
  if (end >= -(2 ** 63) && end < 2 ** 63) return typeof end === 'bigint' ? end : BigInt(Math.trunc(end));
  throw new PerltieError('ERR_OUT_OF_RANGE', `range: ${str(end)} is outside the integer range`);
}

function countUp(start: number, length: number): number[] {
  const numbers = new Array<number>(length);
  for (let step = 0; step < length; step++) numbers[step] = start + step;
  return numbers;
}
