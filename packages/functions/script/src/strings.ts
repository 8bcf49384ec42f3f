import * as characters from '@perltie/builtins';
import { cmpIn, countIn, dumperIn, sortIn, sprintfIn, substrIn, trIn } from '@perltie/builtins/internal';
import { num, str } from '@perltie/core';
import { unboxed } from '@perltie/core/internal';
import { flattened } from '@perltie/io/internal';
import { byteLength, bytesOf, isAscii, mended, strayBytesOf } from '@perltie/text/internal';
import { BYTES } from './bytes';

/** What Perl's `chr` gives for a negative number. */
const REPLACEMENT_CHARACTER = '\ufffd';

/** Perl's `length`: the number of bytes, or `undefined` for `undefined`. */
export const length = function length(value: unknown) {
  const plain = unboxed(value);
  return plain == null ? undefined : byteLength(str(plain));
} as typeof characters.length;

/** Perl's `substr`, which counts bytes. With a replacement it returns the new text, or changes a box. */
export const substr = function substr(value: unknown, offset: unknown, length?: unknown, replacement?: unknown) {
  return substrIn(BYTES, value, offset, length, arguments.length > 3 ? str(replacement) : undefined);
} as typeof characters.substr;

/** Perl's `index`: the byte at which the first `part` at or after `position` starts, or -1. */
export function index(value: unknown, part: unknown, position?: unknown): number {
  const text = str(value);
  const wanted = str(part);
  if (position !== undefined || !isAscii(wanted)) return characters.index(bytesOf(text), bytesOf(wanted), position);
  // ASCII is found in the same place in a text as in its bytes, so only what comes before it needs counting.
  const found = text.indexOf(wanted);
  return found > 0 ? byteLength(text.slice(0, found)) : found;
}

/** Perl's `rindex`: the byte at which the last `part` at or before `position` starts, or -1. */
export function rindex(value: unknown, part: unknown, position?: unknown): number {
  return characters.rindex(bytesOf(str(value)), bytesOf(str(part)), position);
}

/** Perl's `tr/from/to/flags`, byte by byte. It returns the new text; or, given a box, changes it and returns the count. */
export const tr = function tr(value: unknown, from: string, to: string, flags = '') {
  return trIn(BYTES, value, from, to, flags);
} as typeof characters.tr;

tr.count = (value, list, flags = '') => countIn(BYTES, value, list, flags);

/** Perl's `sprintf`, whose widths count bytes. An array stands for its items. */
export function sprintf(format: unknown, ...args: unknown[]): string {
  return sprintfIn(BYTES, format, flattened(args));
}

/** Perl's `chr`: the byte that has this number. Past 255 it is the character. */
export function chr(value: unknown): string {
  const code = num(value);
  return code < 0 && Number.isFinite(code) ? REPLACEMENT_CHARACTER : sprintfIn(BYTES, '%c', [code]);
}

/** Perl's `ord`: the number of the first byte, or 0 for `''`. */
export function ord(value: unknown): number {
  const text = str(value);
  const first = text.charCodeAt(0) || 0;
  return first < 0x80 ? first : bytesOf(text.slice(0, 2)).charCodeAt(0);
}

/** Perl's `cmp`: -1, 0 or 1, by the bytes. */
export function cmp(a: unknown, b: unknown): -1 | 0 | 1 {
  return cmpIn(BYTES, str(a), str(b));
}

/** Perl's `sort`: a new array, in the order of the bytes or of `compare`. Equal items keep their order. */
export const sort = function sort(list: object, compare?: (a: unknown, b: unknown) => number) {
  return sortIn(BYTES, list, compare);
} as typeof characters.sort;

/** Perl's `join`, in which each item reads as Perl prints it. */
export function join(...args: Parameters<typeof characters.join>): string {
  return mended(characters.join(...args));
}

/** Perl's `$text x $count`; or, given an array, `(@list) x $count`. */
export const repeat = function repeat(value: unknown, count: unknown) {
  const repeated: unknown = characters.repeat(value, count);
  return typeof repeated === 'string' ? mended(repeated) : repeated;
} as typeof characters.repeat;

/** Data::Dumper's `Dumper`, which prints a string's bytes as they are. */
export const Dumper = dumperIn(strayBytesOf, mended);
