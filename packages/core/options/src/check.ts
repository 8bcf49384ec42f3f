import { PerltieError, show } from '@perltie/core';
import * as kit from '@perltie/kit';
import type * as z from 'zod';

/** What a schema takes, in words: its `describe` text, looking through `optional` and `default`. */
function takes(schema: z.ZodType): string | undefined {
  const { innerType } = schema.def as { innerType?: z.ZodType };
  return schema.description ?? (innerType && takes(innerType));
}

/** Checks one argument. The error reads `LRU: max_size must be <the schema's description>; got -1`. */
export function checkArgument<S extends z.ZodType>(
  owner: string,
  name: string,
  schema: S,
  given: unknown,
): z.output<S> {
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const wanted = takes(schema);
  const fault = wanted ? `must be ${wanted}` : `is not valid (${result.error.issues[0].message})`;
  throw new PerltieError('ERR_BAD_OPTION', `${owner}: ${name} ${fault}; got ${show(given)}`, { cause: result.error });
}

/** Checks an object of options, or `undefined` for none, against a schema for each. An unknown option is an error. */
export function checkOptions<Shape extends Record<string, z.ZodType>>(
  owner: string,
  shape: Shape,
  given: unknown = {},
): { [Name in keyof Shape]: z.output<Shape[Name]> } {
  // A schema words its own refusal, so each check lets everything through to it.
  const checks = Object.entries(shape).map(([name, schema]): [string, kit.Check<unknown>] => [
    name,
    { ...kit.anything, convert: (value) => checkArgument(owner, name, schema, value) },
  ]);
  return kit.checkOptions(owner, Object.fromEntries(checks), given) as ReturnType<typeof checkOptions<Shape>>;
}
