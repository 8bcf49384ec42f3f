import { isReference } from '@perltie/core';
import type { TieSpec } from '@perltie/core/internal';
import { type Check, convert } from './options';

/** A check that also lets `undefined` through, and gives `fallback` for it. */
export function optional<T>(check: Check<T>): Check<T | undefined>;
export function optional<T>(check: Check<T>, fallback: NoInfer<T>): Check<T>;
export function optional<T>(check: Check<T>, fallback?: T): Check<T | undefined> {
  return {
    takes: check.takes,
    passes: (given) => given === undefined || check.passes(given),
    convert: (given) => (given === undefined ? fallback : convert(check, given)),
  };
}

/** A whole number from `least` to `most`. */
export function wholeNumber(takes: string, least = -Infinity, most = Infinity): Check<number> {
  return { takes, passes: (given) => Number.isSafeInteger(given) && Number(given) >= least && Number(given) <= most };
}

/** A function of type `F`. */
export const callback = <F extends (...args: never) => unknown>(): Check<F> => ({
  takes: 'a function',
  passes: (given) => typeof given === 'function',
});

/** Any value at all. */
export const anything: Check<unknown> = { takes: 'anything', passes: () => true };

/** Text. */
export const text: Check<string> = { takes: 'a string', passes: (given) => typeof given === 'string' };

/** A length of time. */
export const seconds: Check<number> = {
  takes: 'a number of seconds, 0 or more',
  passes: (given) => Number.isFinite(given) && Number(given) >= 0,
};

/** A number of things. */
export const count = /* @__PURE__ */ wholeNumber('a whole number of 0 or more', 0);

/** A number of things that cannot be none. */
export const positiveCount = /* @__PURE__ */ wholeNumber('a whole number of 1 or more', 1);

/** A switch, which a port may give as Perl's 1 or 0. */
export const flag: Check<boolean> = {
  takes: 'true or false',
  passes: (given) => typeof given === 'boolean' || given === 0 || given === 1,
  convert: Boolean,
};

/** The HASH option: a hash to stand on, tied or plain. It is kept, not copied. */
export const anyHash: Check<object> = {
  takes: 'a hash',
  passes: (given) => isReference(given) && !Array.isArray(given),
};

/** The TIE option. */
export const tieSpec: Check<TieSpec> = {
  takes: '[Handler, ...arguments]',
  passes: (given) => Array.isArray(given) && isReference(given[0]),
};

/** The options of a handler that can stand on another hash. */
export const layering = { HASH: /* @__PURE__ */ optional(anyHash), TIE: /* @__PURE__ */ optional(tieSpec) };
