import * as kit from '@perltie/kit';
import * as z from 'zod';

/** One of the kit's checks, as a schema. What passes is kept as it is. */
const schemaOf = <T>(check: kit.Check<T>) => z.custom<T>((value) => check.passes(value)).describe(check.takes);

/** A length of time. */
export const seconds = z.number().nonnegative().describe(kit.seconds.takes);

/** A number of things. */
export const count = z.int().nonnegative().describe(kit.count.takes);

/** A switch, which a port may give as Perl's 1 or 0. */
export const flag = z
  .union([z.boolean(), z.literal([0, 1])])
  .transform(Boolean)
  .describe(kit.flag.takes);

/** The HASH option: a hash to stand on, tied or plain. It is kept, not copied. */
export const anyHash = schemaOf(kit.anyHash);

/** The TIE option. */
export const tieSpec = schemaOf(kit.tieSpec);

/** The options of a handler that can stand on another hash. */
export const layering = { HASH: anyHash.optional(), TIE: tieSpec.optional() };

/** A function of type `F`. It is kept, not wrapped. */
export function callback<F extends (...args: never) => unknown>(): z.ZodType<F> {
  return schemaOf(kit.callback<F>());
}
