import { peekEntries } from '@perltie/core';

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
    else if (typeof item !== 'object' || !item || seen?.has(item)) bytes += WORD;
    else {
      (seen ??= new Set()).add(item);
      bytes += HEADER;
      if (isBuffer(item)) bytes += item.byteLength;
      else for (const part of partsOf(item)) waiting.push(part);
    }
  }
  return bytes;
}

const tagOf = (object: object) => Object.prototype.toString.call(object).slice('[object '.length, -1);

const isBuffer = (object: object): object is ArrayBuffer =>
  ArrayBuffer.isView(object) || tagOf(object).endsWith('ArrayBuffer');

function partsOf(object: object): unknown[] {
  if (Array.isArray(object)) return Object.values(object);
  if (tagOf(object) === 'Map') return [...(object as Map<unknown, unknown>)].flat();
  if (tagOf(object) === 'Set') return [...(object as Set<unknown>)];
  // Descriptors, so that no getter runs.
  const ownEntry = (key: string): unknown[] => [key, Object.getOwnPropertyDescriptor(object, key)?.value];
  return (peekEntries(object) ?? Object.keys(object).map(ownEntry)).flat();
}
