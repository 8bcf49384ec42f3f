import { show, typeError } from '../errors';
import { isFunction, isReference, isString } from '../guards';
import { registry } from '../registry';
import type { Key, KeyLike, Ref } from '../types';
import { str } from './convert';

/** `$h{$reference}` is `h[ref(object)]`: the handler gets the object itself. One symbol per object, weakly held. */
export function ref(object: object): Ref {
  if (!isReference(object)) throw typeError('ERR_BAD_ARGUMENT', `ref takes an object; got ${show(object)}`);
  return symbolOf(object);
}

/** `ref`, of what is known to be an object. */
export function symbolOf(object: object): Ref {
  let symbol = registry.references.get(object);
  if (!symbol) {
    const kind = isFunction(object) ? 'CODE' : Array.isArray(object) ? 'ARRAY' : 'HASH';
    symbol = Symbol(`${kind}(0x${(++registry.referenceCount).toString(16)})`);
    registry.references.set(object, symbol).set(symbol, object);
  }
  return symbol as Ref;
}

/** `$h{'a', 'b'}` is `h[multi('a', 'b')]`: one key, joined by `\x1c`. */
export function multi(...parts: readonly (string | number | undefined)[]): string {
  return parts.map(str).join('\x1c');
}

/** The object that a symbol stands for, if it came from `ref`. */
export const referent = (symbol: symbol): object | undefined => registry.references.get(symbol) as object | undefined;

/** A key as handlers get it. */
export function toKey(key: KeyLike): Key {
  if (isString(key) || isReference(key)) return key;
  if (typeof key !== 'symbol') return String(key);
  const object = referent(key);
  if (object) return object;
  throw typeError('ERR_BAD_KEY', `A key is a string, a number or an object; got ${show(key)}`);
}
