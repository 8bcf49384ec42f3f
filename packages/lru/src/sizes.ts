import { isReference, peekEntries } from '@perltie/core';

/** A limit on a cache: a number of entries, or of bytes. */
export interface Limit {
  given: number | string;
  entries: number;
  bytes: number;
}

const SIZE = /^(\d+(?:\.\d+)?) ?(?:([kmg])b?|b)$/i;

/** Reads `500` or `'400k'`. Returns `undefined` if it is neither. */
export function parseLimit(given: unknown): Limit | undefined {
  const entries = typeof given === 'string' && /^\d+$/.test(given) ? Number(given) : given;
  if (Number.isSafeInteger(entries) && (entries as number) >= 0) {
    return { given: entries as number, entries: entries as number, bytes: Infinity };
  }
  const [size, amount, unit = ' '] = (typeof given === 'string' && SIZE.exec(given)) || [];
  if (!size) return undefined;
  return {
    given: size,
    entries: Infinity,
    bytes: Math.floor(Number(amount) * 1024 ** ' kmg'.indexOf(unit.toLowerCase())),
  };
}

const ENTRY = 64;
const HEADER = 16;
const WORD = 8;

/**
 * A rough size in bytes for an entry: 64, plus its key and its value. A string is 16 and 2 a character, a buffer is 16
 * and its length, any other object is 16 and its contents (once, however often it is reached), and the rest are 8.
 */
export function estimate_size(key: unknown, value: unknown): number {
  let bytes = ENTRY;
  let seen: Set<object> | undefined;
  for (const waiting = [key, value]; waiting.length > 0;) {
    const item = waiting.pop();
    if (typeof item === 'string') bytes += HEADER + 2 * item.length;
    else if (!isReference(item) || typeof item === 'function' || seen?.has(item)) bytes += WORD;
    else {
      (seen ??= new Set()).add(item);
      bytes += HEADER + (isBuffer(item) ? item.byteLength : 0);
      for (const part of partsOf(item)) waiting.push(part);
    }
  }
  return bytes;
}

const tagOf = (object: object) => Object.prototype.toString.call(object).slice('[object '.length, -1);

const isBuffer = (object: object): object is ArrayBuffer =>
  ArrayBuffer.isView(object) || tagOf(object).endsWith('ArrayBuffer');

function partsOf(object: object): unknown[] {
  if (isBuffer(object)) return [];
  if (Array.isArray(object)) return Object.values(object);
  if (tagOf(object) === 'Map') return [...(object as Map<unknown, unknown>)].flat();
  if (tagOf(object) === 'Set') return [...(object as Set<unknown>)];
  const entries = peekEntries(object);
  if (entries) return entries.flat();
  // Descriptors, so that no getter runs.
  return Object.keys(object).flatMap((key): unknown[] => [key, Object.getOwnPropertyDescriptor(object, key)?.value]);
}
