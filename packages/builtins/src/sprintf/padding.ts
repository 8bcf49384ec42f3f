import { PerltieError } from '@perltie/core';
import { countCharacters, pairsIn, unitAt } from '../characters';
import type { Layout } from './parse';

const WIDEST = 1_000_000;

/** Refuses a width, or a number's precision, that would make a huge string from a short format. */
export function checkSize(name: 'width' | 'precision', size: number): void {
  if (size > WIDEST) throw new PerltieError('ERR_TOO_LARGE', `sprintf: a ${name} is at most ${WIDEST}; got ${size}`);
}

/** Text, cut to the precision and padded to the width. */
export function formatText(text: string, layout: Layout): string {
  const { precision } = layout;
  const needsCut = precision !== undefined && precision < text.length;
  return padText(needsCut ? text.slice(0, unitAt(pairsIn(text), precision)) : text, layout);
}

function padText(text: string, { width, left, zeros }: Layout): string {
  if (width === 0) return text;
  const gap = width - countCharacters(text);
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
  if (Number.isNaN(value)) return padText('NaN', layout);
  return padText(value < 0 ? '-Inf' : layout.plus ? '+Inf' : 'Inf', layout);
}
