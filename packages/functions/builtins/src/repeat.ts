import { num, PerltieError, str, warn } from '@perltie/core';
import { checkListSize, itemsOf } from './lists';
import type { IfKind } from './scalars';

type ItemOf<T> = T extends readonly (infer Item)[] ? Item : never;

/** Perl's `$text x $count`; or, given an array, `(@list) x $count`. A count below 1 gives nothing. */
export function repeat<T>(value: T, count: unknown): IfKind<T, readonly unknown[], ItemOf<T>[], string>;
export function repeat(value: unknown, count: unknown): unknown[] | string {
  const times = timesOf(num(count));
  return Array.isArray(value) ? repeatList(itemsOf('repeat', value), times) : repeatText(str(value), times);
}

function timesOf(count: number): number {
  if (Number.isFinite(count) && count >= 0) return Math.trunc(count);
  warn('WARN_REPEAT_COUNT', `${Number.isFinite(count) ? 'Negative' : 'Non-finite'} repeat count does nothing`);
  return 0;
}

function repeatList(items: unknown[], times: number): unknown[] {
  const size = items.length * times;
  checkListSize('repeat', size);
  return Array.from({ length: size }, (_, at) => items[at % items.length]);
}

function repeatText(text: string, times: number): string {
  try {
    return text.repeat(times);
  } catch (cause) {
    throw new PerltieError('ERR_TOO_LARGE', `repeat: ${times} copies are more than a string can hold`, { cause });
  }
}
