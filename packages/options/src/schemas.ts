import { isReference } from '@perltie/core';
import type { TieSpec } from '@perltie/kit';
import * as z from 'zod';

/** A length of time. */
export const seconds = z.number().nonnegative().describe('a number of seconds, 0 or more');

/** A number of things. */
export const count = z.int().nonnegative().describe('a whole number of 0 or more');

/** A switch, which a port may give as Perl's 1 or 0. */
export const flag = z
  .union([z.boolean(), z.literal([0, 1])])
  .transform(Boolean)
  .describe('true or false');

/** The HASH option: a hash to stand on, tied or plain. It is kept, not copied. */
export const anyHash = z.custom<object>((value) => isReference(value) && !Array.isArray(value)).describe('a hash');

/** The TIE option. */
export const tieSpec = z
  .custom<TieSpec>((value) => Array.isArray(value) && isReference(value[0]))
  .describe('[Handler, ...arguments]');

/** The options of a handler that can stand on another hash. */
export const layering = { HASH: anyHash.optional(), TIE: tieSpec.optional() };

/** A function of type `F`. It is kept, not wrapped. */
export function callback<F extends (...args: never) => unknown>(): z.ZodType<F> {
  return z.custom<F>((value) => typeof value === 'function').describe('a function');
}
