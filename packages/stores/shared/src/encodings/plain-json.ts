import { types } from 'node:util';
import { kindOf } from '@perltie/core';

/** What nests deeper is left to the graph encoding, which needs no stack. */
const MAX_DEPTH = 100;

/** Whether JSON brings the value back exactly. It runs no getter and no trap. */
export function isPlainJson(value: unknown): boolean {
  return typeof value === 'object' && value !== null ? isPlainTree(value, new Set(), 0) : isJsonPrimitive(value);
}

export function isJsonPrimitive(value: unknown): value is string | number | boolean | null {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value === 'string' || typeof value === 'boolean' || value === null;
}

/** Whether an array with these keys has no hole and no named property. */
export function isDense(array: unknown[], keys: string[]): boolean {
  // Indexes are listed first, so with either fault the count or the last key is wrong.
  return keys.length === array.length && Number(keys.at(-1) ?? -1) === array.length - 1;
}

function isPlainTree(object: object, seen: Set<object>, depth: number): boolean {
  if (depth > MAX_DEPTH || seen.has(object) || !isPlain(object)) return false;
  seen.add(object);
  const keys = Object.keys(object);
  if (Array.isArray(object) && !isDense(object, keys)) return false;
  return keys.every((key) => {
    // A getter has no `value` here, which leaves it to the graph encoding to call, once.
    const part: unknown = Object.getOwnPropertyDescriptor(object, key)!.value;
    return typeof part === 'object' && part !== null ? isPlainTree(part, seen, depth + 1) : isJsonPrimitive(part);
  });
}

function isPlain(object: object): boolean {
  if (types.isProxy(object) || 'toJSON' in object || kindOf(object)) return false;
  return Object.getPrototypeOf(object) === (Array.isArray(object) ? Array.prototype : Object.prototype);
}
