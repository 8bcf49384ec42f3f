import { isReference, PerltieError, show } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { Memo, memoizedBy } from './memo';
import { type Callable, type MemoizeOptions, readOptions } from './options';
import type { CheckedSpecs } from './spec-types';

const memos = /* @__PURE__ */ new WeakMap<object, Memo>();

type Method<T, N extends keyof T> = Extract<T[N], Callable>;
type MethodName<T> = { [N in keyof T]-?: NonNullable<T[N]> extends Callable ? N : never }[keyof T];

/** `memoize(\&f)`: a function like `fn` that runs it once for each argument list. `this` is not part of the key. */
export function memoize<F extends Callable, A = never, B = never, C = never>(
  fn: F,
  options?: MemoizeOptions<F> & CheckedSpecs<A, B, C>,
): F;
/** `memoize('f')`: replaces a method with its memoized form, and returns that. */
export function memoize<T extends object, N extends MethodName<T>, A = never, B = never, C = never>(
  object: T,
  name: N,
  options?: MemoizeOptions<Method<T, N>> & CheckedSpecs<A, B, C>,
): Method<T, N>;
export function memoize(target: object, nameOrOptions?: unknown, options?: unknown): Callable {
  if (!isName(nameOrOptions)) return wrap(functionAt('memoize', target), nameOrOptions);
  const name = nameOrOptions;
  const original = functionAt('memoize', target, name);
  const own = Object.getOwnPropertyDescriptor(target, name);
  const memoized = wrap(original, options);
  const memo = memos.get(memoized)!;
  // An inherited method is not enumerable, and its stand-in should not be either.
  const installed = own
    ? Reflect.set(target, name, memoized)
    : Reflect.defineProperty(target, name, { value: memoized, writable: true, configurable: true });
  if (!installed) {
    memo.cache!.release();
    throw new PerltieError(
      'ERR_BAD_ARGUMENT',
      `memoize: ${show(name)} is read-only; use memoize(fn) and keep the result`,
    );
  }
  memo.putBack = () => {
    if (Reflect.get(target, name) !== memoized) return;
    if (own) Reflect.set(target, name, original);
    else Reflect.deleteProperty(target, name);
  };
  return memoized;
}

/** Returns the original function, and puts it back if it was memoized in place. The memoized one stops caching. */
export function unmemoize<F extends Callable>(memoized: F): F;
export function unmemoize<T extends object, N extends MethodName<T>>(object: T, name: N): Method<T, N>;
export function unmemoize(target: object, name?: PropertyKey): Callable {
  const memo = memoOf('unmemoize', target, name);
  memo.cache!.release();
  memo.cache = undefined;
  memo.putBack?.();
  return memo.original;
}

/** Empties the cache of a memoized function. */
export function flush_cache(memoized: Callable): void;
export function flush_cache<T extends object>(object: T, name: MethodName<T>): void;
export function flush_cache(target: object, name?: PropertyKey): void {
  memoOf('flush_cache', target, name).cache!.flush();
}

/**
 * Drops the result for one argument list, even if it is still pending, and says whether there was one. If the
 * NORMALIZER uses `this`, give that with `forget.call(object, fn, ...args)`.
 */
export function forget<F extends Callable>(this: unknown, memoized: F, ...args: Parameters<F>): boolean {
  const memo = memoOf('forget', memoized);
  return memo.cache!.forget(memo.keyOf(this, args));
}

function wrap(original: Callable, options: unknown): Callable {
  const { normalizer, cache } = readOptions(original, options);
  const memo = new Memo(original, normalizer, cache);
  const memoized = memoizedBy(memo);
  memos.set(memoized, memo);
  return Object.defineProperties(memoized, { name: { value: original.name }, length: { value: original.length } });
}

const isName = (given: unknown): given is PropertyKey => ['string', 'number', 'symbol'].includes(typeof given);

function functionAt(caller: string, target: unknown, name?: PropertyKey): Callable {
  const found: unknown = name === undefined ? target : isReference(target) ? Reflect.get(target, name) : undefined;
  if (typeof found === 'function') return found as Callable;
  const wanted =
    name === undefined ? 'expected a function, or an object and a name' : `${show(name)} must be a function`;
  throw badArgument(`${caller}: ${wanted}`, found);
}

function memoOf(caller: string, target: object, name?: PropertyKey): Memo {
  const fn = functionAt(caller, target, name);
  const memo = memos.get(fn);
  if (memo?.cache) return memo;
  throw new PerltieError('ERR_NOT_MEMOIZED', `${caller}: the function ${show(fn.name)} is not memoized`);
}
