// Among bytes, only the letters of ASCII have a case.
import { str } from '@perltie/core';
import { isAscii, mended } from '@perltie/text/internal';
import { tr } from './strings';

const lower = (text: string) => text.toLowerCase();
const upper = (text: string) => text.toUpperCase();

/** Perl's `lc`, which changes only A to Z. */
export function lc(value: unknown): string {
  const text = str(value);
  return isAscii(text) ? lower(text) : tr(text, 'A-Z', 'a-z');
}

/** Perl's `uc`, which changes only a to z. */
export function uc(value: unknown): string {
  const text = str(value);
  return isAscii(text) ? upper(text) : tr(text, 'a-z', 'A-Z');
}

/** Perl's `lcfirst`, which changes only A to Z. */
export function lcfirst(value: unknown): string {
  return changeFirst(str(value), lower);
}

/** Perl's `ucfirst`, which changes only a to z. */
export function ucfirst(value: unknown): string {
  return changeFirst(str(value), upper);
}

function changeFirst(given: string, change: (letter: string) => string): string {
  const text = mended(given);
  return text.charCodeAt(0) < 0x80 ? change(text[0]) + text.slice(1) : text;
}
