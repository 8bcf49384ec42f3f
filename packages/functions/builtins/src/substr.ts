import { type Box, isBox, PerltieError, str, warn } from '@perltie/core';
import { unboxed } from '@perltie/core/internal';
import { type Alphabet, CHARACTERS } from './alphabet';
import { countCharacters } from './characters';
import { whole } from './integers';
import type { IfUndefined } from './scalars';

/** Perl's `length`: the number of characters, or `undefined` for `undefined`. */
export function length<T>(value: T): number | IfUndefined<T extends Box<infer V> ? V : T>;
export function length(value: unknown): number | undefined {
  const plain = unboxed(value);
  return plain == null ? undefined : countCharacters(str(plain));
}

/** Perl's `substr`. A part that lies wholly outside the text is `undefined`, with a warning. */
export function substr(value: unknown, offset: unknown, length?: unknown): string | undefined;
/** Replaces the part. It returns the new text; or, given a box, changes it and returns the part that was replaced. */
export function substr(value: unknown, offset: unknown, length: unknown, replacement: unknown): string;
export function substr(value: unknown, offset: unknown, length?: unknown, replacement?: unknown): string | undefined {
  return substrIn(CHARACTERS, value, offset, length, arguments.length > 3 ? str(replacement) : undefined);
}

/** A negative offset or length counts from the end, and the part is cut to the text. */
export function substrIn(
  alphabet: Alphabet,
  value: unknown,
  offset: unknown,
  length: unknown,
  replacement: string | undefined,
): string | undefined {
  const text = str(value);
  const start = whole(offset);
  const count = length === undefined ? Infinity : whole(length);
  // The usual call needs no count of the whole text.
  const simple = start >= 0 && count > 0 && replacement === undefined && alphabet.slice(text, start, start + count);
  if (simple) return simple;

  const size = alphabet.length(text);
  const from = start < 0 ? size + start : start;
  const to = count === Infinity ? size : (count < 0 ? size : from) + count;
  if (from > size || (from < 0 && to < 0)) return outside(replacement !== undefined);

  const first = Math.max(from, 0);
  const last = Math.min(Math.max(to, first), size);
  const part = alphabet.slice(text, first, last);
  if (replacement === undefined) return part;
  const changed = alphabet.join(alphabet.slice(text, 0, first) + replacement + alphabet.slice(text, last, size));
  if (!isBox(value)) return changed;
  value.value = changed;
  return part;
}

function outside(replaces: boolean): undefined {
  if (replaces) throw new PerltieError('ERR_OUT_OF_RANGE', 'substr outside of string');
  warn('WARN_OUT_OF_RANGE', 'substr outside of string');
  return undefined;
}
