import { type Chomped, chompWith, type Ending, NEWLINE } from '@perltie/builtins/internal';
import { byteLength, bytesOf, isAscii, mended, sliceBytes } from '@perltie/text/internal';

/**
 * Perl's `chomp`: the text without its final newline, or `undefined` for `undefined`. Given a box or an array, it
 * changes that, and returns how many bytes it removed. A separator is `$/`: `''` removes every final newline, and
 * `undefined` removes nothing. A number, which is what `lines.map(chomp)` passes, is no separator.
 */
export function chomp<T>(value: T, separator?: string | number): Chomped<T>;
export function chomp(value: unknown, separator?: string | number): unknown {
  const isGiven = arguments.length > 1 && typeof separator !== 'number';
  return chompWith(isGiven ? endingOf(separator) : NEWLINE, typeof value === 'string' ? mended(value) : value);
}

function endingOf(separator: string | undefined): Ending {
  return {
    cut: (record) => (separator == null ? record : withoutSeparator(record, separator)),
    count: (record, rest) => byteLength(record) - byteLength(rest),
  };
}

function withoutSeparator(record: string, separator: string): string {
  if (separator === '') return record.replace(/(?<!\n)\n+$/, '');
  if (isAscii(separator)) return record.endsWith(separator) ? record.slice(0, -separator.length) : record;
  const [bytes, ending] = [bytesOf(record), bytesOf(separator)];
  return bytes.endsWith(ending) ? sliceBytes(record, 0, bytes.length - ending.length) : record;
}
