import { show, str, warn } from '@perltie/core';
import { GREATEST_INTEGER, narrow } from './integers';

interface Radix {
  name: string;
  /** As JavaScript writes it. */
  prefix: string;
  /** Perl's optional prefix, then the digits, each of which may follow one underscore. */
  number: RegExp;
  /** What Perl warns about, if it follows the digits. */
  illegal: RegExp;
}

const HEXADECIMAL: Radix = {
  name: 'hexadecimal',
  prefix: '0x',
  number: /^(?:0?x)?((?:_?[\da-f])*)/i,
  illegal: /^[^\0]/u,
};
const OCTAL: Radix = { name: 'octal', prefix: '0o', number: /^(?:0?o)?((?:_?[0-7])*)/i, illegal: /^[89]/ };
const BINARY: Radix = { name: 'binary', prefix: '0b', number: /^(?:0?b)?((?:_?[01])*)/i, illegal: /^[^\0]/u };

/** Perl's `hex`: `'ff'` and `'0xFF'` are 255. A result too long for a number is a BigInt. */
export function hex(value: unknown): number;
export function hex(value: unknown): number | bigint {
  return read(str(value), HEXADECIMAL);
}

/** Perl's `oct`, which also reads `0x`, `0b` and `0o`. A result too long for a number is a BigInt. */
export function oct(value: unknown): number;
export function oct(value: unknown): number | bigint {
  const text = str(value).replace(/^[ \t-\r]+/, '');
  if (/^0?x/i.test(text)) return read(text, HEXADECIMAL);
  return read(text, /^0?b/i.test(text) ? BINARY : OCTAL);
}

function read(text: string, { name, prefix, number, illegal }: Radix): number | bigint {
  const [taken, digits] = number.exec(text)!;
  const stray = illegal.exec(text.slice(taken.length));
  if (stray) warn('WARN_ILLEGAL_DIGIT', `Illegal ${name} digit ${show(stray[0])} ignored`);
  const integer = BigInt(`${prefix}0${digits.replaceAll('_', '')}`);
  if (integer <= GREATEST_INTEGER) return narrow(integer);
  warn('WARN_INTEGER_OVERFLOW', `Integer overflow in ${name} number`);
  return Number(integer);
}
