// Which objects are hashes by their methods, where any other is a hash of its properties.
import { construct } from '../construct';
import { nameOf, typeError } from '../errors';
import { isFunction } from '../guards';
import { isMapLike, MapHandler } from './map-like';
import type { HashHandler } from './types';

const has = (object: object, method: string) => isFunction(Reflect.get(object, method));

/** An object literal from any realm, or a function. It is data, even if it holds functions named FETCH or `get`. */
export function isLiteral(object: object): boolean {
  const prototype = Reflect.getPrototypeOf(object);
  return isFunction(object) || prototype === null || Reflect.getPrototypeOf(prototype) === null;
}

/** Whether an object is a Map or the like, or an instance of a class of hash handlers. */
export function isHashByMethods(object: object): boolean {
  if (isLiteral(object)) return false;
  if (!has(object, 'FETCH')) return isMapLike(object);
  return !has(object, 'FETCHSIZE') && ['EXISTS', 'FIRSTKEY', 'KEYS'].some((method) => has(object, method));
}

/** The handler that reaches an object's entries through its methods, if it has such methods. */
export function handlerByMethods(object: object): HashHandler | undefined {
  if (isFunction(object)) {
    const prototype = Object(object.prototype) as object;
    if (!has(object, 'TIEHASH') && !has(prototype, 'FETCH') && !isMapLike(prototype)) return undefined;
    throw typeError(
      'ERR_NOT_A_HASH',
      `Expected a hash; got the class ${nameOf(object)}. Give an instance, or name it in TIE`,
    );
  }
  if (!has(object, 'FETCH')) return isMapLike(object) ? new MapHandler(object) : undefined;
  // `construct` refuses the handler of an array or a scalar by name.
  return has(object, 'TIEHASH') ? object : construct('hash', object, []);
}
