import { str } from '@perltie/core';

/** Data::Dumper quotes a number that is a fraction, or longer than ten characters. */
export function scalarLiteral(value: unknown): string {
  if (value == null) return 'undef';
  const text = str(value);
  const isInteger = Number.isInteger(value) || typeof value === 'bigint' || value === true;
  return isInteger && /^-?\d+$/.test(text) && text.length <= 10 ? text : stringLiteral(text);
}

/** A character past ASCII. A lone surrogate that stands for an undecodable byte is not one: Perl prints the byte. */
const WIDE = /[^\0-\x7f\udc80-\udcff]/u;

export function stringLiteral(text: string): string {
  if (!WIDE.test(text)) return `'${text.replace(/['\\]/g, '\\$&')}'`;
  return `"${escapeWide(text.replace(/["$@\\]/g, '\\$&'))}"`;
}

/** `qr/…/`. A character past ASCII gives it Unicode's rules, unless it has others. */
export function patternLiteral(source: string, flags: string): string {
  const body = source.replace(/\\.|\//gs, (piece) => (piece === '/' ? '\\/' : piece));
  if (!WIDE.test(body)) return `qr/${body}/${flags}`;
  return `qr/${escapeWide(body)}/${/[au]/.test(flags) ? '' : 'u'}${flags}`;
}

function escapeWide(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, (character) => `\\x{${character.codePointAt(0)!.toString(16)}}`);
}
