import { PerltieError } from '@perltie/core';
import type { Alphabet } from '../alphabet';
import type { Layout } from './parse';

const WIDEST = 1_000_000;

/** Refuses a width, or a number's precision, that would make a huge string from a short format. */
export function checkSize(name: 'width' | 'precision', size: number): void {
  if (size > WIDEST) throw new PerltieError('ERR_TOO_LARGE', `sprintf: a ${name} is at most ${WIDEST}; got ${size}`);
}

/** Text, cut to the precision and padded to the width. */
export function formatText(alphabet: Alphabet, whole: string, layout: Layout): string {
  const text = layout.precision === undefined ? whole : alphabet.slice(whole, 0, layout.precision);
  return layout.width === 0 ? text : padText(text, alphabet.length(text), layout);
}

function padText(text: string, length: number, { width, left, zeros }: Layout): string {
  const gap = width - length;
  if (gap <= 0) return text;
  return left ? text + ' '.repeat(gap) : (zeros ? '0' : ' ').repeat(gap) + text;
}

/** Zeros go between the prefix, which is a sign or `0x`, and the digits. */
export function padNumber(prefix: string, digits: string, { width, left }: Layout, zeros: boolean): string {
  const gap = width - prefix.length - digits.length;
  if (gap <= 0) return prefix + digits;
  if (left) return prefix + digits + ' '.repeat(gap);
  return zeros ? prefix + '0'.repeat(gap) + digits : ' '.repeat(gap) + prefix + digits;
}

/** `Inf` and `NaN`, which Perl spells the same under every conversion. */
export function formatNonFinite(value: number, layout: Layout): string {
  const sign = value < 0 ? '-' : layout.plus && '+';
  const text = Number.isNaN(value) ? 'NaN' : `${sign}Inf`;
  return padText(text, text.length, layout);
}
