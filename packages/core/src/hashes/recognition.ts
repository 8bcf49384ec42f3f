// Which objects are hashes by their methods, where any other is a hash of its properties.
import { construct } from '../construct';
import { nameOf, typeError } from '../errors';
import { isMapLike, MapHandler } from './map-like';
import type { HashHandler } from './types';

/** The handlers that variables have been tied to. */
const tiedHandlers = new WeakSet<object>();
/** What `tie` was given, while it is making a handler from that. */
let beingTied: unknown;

const has = (object: object, method: string) => typeof Reflect.get(object, method) === 'function';

/** An object literal from any realm, or a function. It is data, even if it holds functions named FETCH or `get`. */
export function isLiteral(object: object): boolean {
  const prototype = Reflect.getPrototypeOf(object);
  return typeof object === 'function' || prototype === null || Reflect.getPrototypeOf(prototype) === null;
}

/** Whether an object is a Map or the like, or an instance of a class of hash handlers. */
export function isHashByMethods(object: object): boolean {
  if (isLiteral(object)) return false;
  if (!has(object, 'FETCH')) return isMapLike(object);
  return !has(object, 'FETCHSIZE') && ['EXISTS', 'FIRSTKEY', 'KEYS'].some((method) => has(object, method));
}

/** The handler that reaches an object's entries through its methods, if it has such methods. */
export function handlerByMethods(object: object): HashHandler | undefined {
  if (typeof object === 'function') {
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

/**
 * Whether an object is the handler of a tied variable: Perl's `$self`. The hash functions reach the fields of that, so
 * that `$self->{reads}++` in a handler is `inc(this, 'reads')`.
 */
export function isSelf(object: object): boolean {
  if (tiedHandlers.has(object)) return true;
  return typeof beingTied === 'function' && Reflect.getPrototypeOf(object) === beingTied.prototype;
}

/** Runs `tie`, which gives the handler that it made from `Handler`, so that `isSelf` knows that handler. */
export function noteTie(Handler: unknown, tie: () => object): void {
  const outer = beingTied;
  beingTied = Handler;
  try {
    tiedHandlers.add(tie());
  } finally {
    beingTied = outer;
  }
}
