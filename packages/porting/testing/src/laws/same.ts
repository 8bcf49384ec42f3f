import { isReference } from '@perltie/core';

const kindOf = (object: object) => Object.prototype.toString.call(object);

/**
 * Equal contents, since a handler may hand back a copy. Prototypes are not compared: under a test runner, a copy often
 * comes from another realm.
 */
export function same(left: unknown, right: unknown, assumed = new Map<object, unknown>()): boolean {
  if (Object.is(left, right)) return true;
  if (!isReference(left) || !isReference(right) || typeof left === 'function') return false;
  if (assumed.get(left) === right) return true;
  assumed.set(left, right);
  const [ours, theirs] = [partsOf(left), partsOf(right)];
  return ours.length === theirs.length && ours.every((part, index) => same(part, theirs[index], assumed));
}

function partsOf(object: object): unknown[] {
  const kind = kindOf(object);
  if (kind === '[object Date]') return [kind, Number(object)];
  if (kind === '[object RegExp]' || kind === '[object Error]') return [kind, (object as Error).toString()];
  if (kind === '[object ArrayBuffer]') return [kind, ...new Uint8Array(object as ArrayBuffer)];
  if (Symbol.iterator in object) return [kind, ...(object as Iterable<unknown>)];
  const names = Object.keys(object).sort();
  return [kind, ...names.flatMap((name): unknown[] => [name, Reflect.get(object, name)])];
}
