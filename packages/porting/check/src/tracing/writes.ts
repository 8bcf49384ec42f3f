import { isUtf8 } from 'node:buffer';
import { str } from '@perltie/core';
import { BEYOND_LATIN1 } from '@perltie/text/internal';
import { visible } from '../reporting/visible';
import type { Value, WriteRecord } from './records';

const MOST_CHARACTERS = 60;

/** Whether two writes are the same to Perl, for which `1` is `'1'`. A value that could not be read equals any. */
export function isSameWrite(one: WriteRecord, other: WriteRecord): boolean {
  return one.method === other.method && isSame(argumentsOf(one), argumentsOf(other));
}

/** Such as `STORE('b', 2)`. */
export function callOf(write: WriteRecord): string {
  return `${write.method}(${argumentsOf(write).map(shown).join(', ')})`;
}

/** `print 'a', 'b'` and `` print(`ab`) `` are the same write. */
function argumentsOf({ method, args }: WriteRecord): Value[] {
  const texts = args.map((arg) => (arg === null ? '' : textOf(arg)));
  return method === 'PRINT' && !texts.includes(undefined) ? [texts.join('')] : args;
}

function isSame(one: Value, other: Value): boolean {
  if (isOpaque(one) || isOpaque(other)) return true;
  if (one === null || other === null) return one === other;
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((item, index) => isSame(item, other[index]));
  }
  if (isHash(one) && isHash(other)) return isSame(pairsOf(one.hash), pairsOf(other.hash));
  // Perl has two ways to write false.
  if (one === false || other === false) return [one, other].every((value) => ['', '0'].includes(textOf(value)!));
  return textOf(one) !== undefined && textOf(one) === textOf(other);
}

/** A scalar as Perl prints it. */
function textOf(value: Value): string | undefined {
  if (typeof value === 'string') return canonical(value);
  if (typeof value !== 'object') return str(value);
  return value && 'number' in value ? value.number : undefined;
}

/**
 * One spelling for a text and its bytes. Perl's `"\xe9"` may be a byte or the character `é`, and a port that reads with
 * `:raw` has a character for each byte of UTF-8.
 */
function canonical(text: string): string {
  const characters = text.replace(/[\udc80-\udcff]/gu, (byte) => String.fromCharCode(byte.charCodeAt(0) & 0xff));
  if (BEYOND_LATIN1.test(characters)) return characters;
  const bytes = Buffer.from(characters, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : characters;
}

function shown(value: Value): string {
  if (value === null) return 'undef';
  if (typeof value === 'string') {
    const ellipsis = value.length > MOST_CHARACTERS ? '…' : '';
    return `'${visible(value.slice(0, MOST_CHARACTERS))}${ellipsis}'`;
  }
  if (typeof value === 'boolean') return String(value);
  if (Array.isArray(value)) return `[${value.map(shown).join(', ')}]`;
  if (isOpaque(value)) return `<${value.opaque}>`;
  if (!isHash(value)) return textOf(value)!;
  const pairs = pairsOf(value.hash).map(([key, item]) => `${shown(key)} => ${shown(item)}`);
  return `{${pairs.join(', ')}}`;
}

function pairsOf(hash: Record<string, Value>): [string, Value][] {
  return Object.entries(hash).sort(([one], [other]) => (canonical(one) < canonical(other) ? -1 : 1));
}

function isOpaque(value: Value): value is { opaque: string } {
  return typeof value === 'object' && value !== null && 'opaque' in value;
}

function isHash(value: Value): value is { hash: Record<string, Value> } {
  return typeof value === 'object' && value !== null && 'hash' in value;
}
