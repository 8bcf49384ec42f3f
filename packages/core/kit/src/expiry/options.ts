import { nameOf, PerltieError } from '@perltie/core';
import { callback, flag, optional, seconds } from '../arguments/checks';
import { type Check, checkArgument } from '../arguments/options';
import { milliseconds } from './lease';

/** The options that Expire and LRUExpires share. */
export interface ExpiryOptions<V = unknown, K = string> {
  /** Whether a read starts an entry's lifetime again. */
  SLIDING?: boolean | 0 | 1 | undefined;
  /** Called once for each entry that has expired, when the hash drops it. There is no timer. */
  on_expire?: ((key: K, value: V) => unknown) | undefined;
}

/** @internal The checks for ExpiryOptions. */
export const expiryChecks = {
  SLIDING: /* @__PURE__ */ optional(flag, false),
  on_expire: /* @__PURE__ */ optional(/* @__PURE__ */ callback<(key: unknown, value: unknown) => unknown>()),
};

const ONE_LIFETIME: Check<number> = {
  takes: 'a number of seconds, 0 or more',
  passes: (given) => given === Infinity || seconds.passes(given),
};

/**
 * @internal Checks the arguments of `set(key, value, seconds?)`. Returns the lifetime in milliseconds, if one was
 * given.
 */
export function lifetimeIn(handler: object, args: readonly unknown[]): number | undefined {
  if (args.length < 2) throw new PerltieError('ERR_BAD_ARGUMENT', `${nameOf(handler)}: set takes a key and a value`);
  return args[2] === undefined
    ? undefined
    : milliseconds(checkArgument(nameOf(handler), 'seconds', ONE_LIFETIME, args[2]));
}
