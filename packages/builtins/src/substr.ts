import { type Box, isBox, PerltieError, str, warn } from '@perltie/core';
import { type IfUndefined, unbox } from './scalars';
import { countCharacters, pairsIn, unitAt } from './characters';
import { whole } from './integers';

/** Perl's `length`: the number of characters, or `undefined` for `undefined`. */
export function length<T>(value: T): number | IfUndefined<T extends Box<infer V> ? V : T>;
export function length(value: unknown): number | undefined {
  const plain = unbox(value);
  return plain == null ? undefined : countCharacters(str(plain));
}

/** Perl's `substr`. A part that lies wholly outside the text is `undefined`, with a warning. */
export function substr(value: unknown, offset: unknown, length?: unknown): string | undefined;
/** Replaces the part. It returns the new text; or, given a box, changes it and returns the part that was replaced. */
export function substr(value: unknown, offset: unknown, length: unknown, replacement: unknown): string;
export function substr(value: unknown, offset: unknown, length?: unknown, replacement?: unknown): string | undefined {
  const replaces = arguments.length > 3;
  const text = str(value);
  const span = locate(text, whole(offset), length === undefined ? Infinity : whole(length));
  if (!span) {
    if (replaces) throw new PerltieError('ERR_OUT_OF_RANGE', 'substr outside of string');
    warn('WARN_OUT_OF_RANGE', 'substr outside of string');
    return undefined;
  }
  const part = text.slice(span.start, span.end);
  if (!replaces) return part;
  const changed = text.slice(0, span.start) + str(replacement) + text.slice(span.end);
  if (!isBox(value)) return changed;
  value.value = changed;
  return part;
}

/** The units of the part, cut to the text. A negative offset or length counts from the end. */
function locate(text: string, offset: number, length: number): { start: number; end: number } | undefined {
  const pairs = pairsIn(text);
  const size = text.length - pairs.length;
  const from = offset < 0 ? size + offset : offset;
  const to = length === Infinity ? size : (length < 0 ? size : from) + length;
  if (from > size || (from < 0 && to < 0)) return undefined;
  const first = Math.max(from, 0);
  return { start: unitAt(pairs, first), end: unitAt(pairs, Math.max(to, first)) };
}
