import { type Box, isBox, PerltieError, show, str } from '@perltie/core';
import { remember } from '../remember';
import type { IfKind } from '../scalars';
import { Translation } from './translation';

const translationOf = /* @__PURE__ */ remember((key) => {
  const [from, to, flags] = JSON.parse(key) as string[];
  return new Translation(from, to, flags);
});

/** With `r`, it returns the new text and leaves a box alone. */
export function tr(value: unknown, from: string, to: string, flags: `${string}r${string}`): string;
/**
 * Perl's `tr/from/to/flags`, with the flags `c` (complement), `d` (delete) and `s` (squeeze). It returns the new text;
 * or, given a box, changes it and returns how many of its characters were in `from`.
 */
export function tr<T>(value: T, from: string, to: string, flags?: string): IfKind<T, Box, number, string>;
export function tr(value: unknown, from: string, to: string, flags = ''): string | number {
  if (typeof flags !== 'string' || /[^cdsr]/.test(flags)) {
    throw new PerltieError('ERR_BAD_ARGUMENT', `tr: the flags are c, d, s and r; got ${show(flags)}`);
  }
  const translation = translationOf(JSON.stringify([str(from), str(to), flags]));
  const text = str(value);
  const { result, count } = translation.apply(text);
  if (!isBox(value) || flags.includes('r')) return result;
  if (text !== '' && !translation.onlyCounts) value.value = result;
  return count;
}
