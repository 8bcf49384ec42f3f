import { PerltieError } from '@perltie/core';
import * as z from 'zod';

type Schema = z.core.$ZodType;

/** The schemas that describe a hash. */
export type HashSchema = z.core.$ZodObject | z.core.$ZodRecord;

/** A schema, taken apart key by key. */
export interface Rules {
  /** The keys that the schema names. */
  named: string[];
  /** The key as the schema spells it, and the schema of its value; `undefined` if it does not allow the key. */
  field(key: string): { key: string; schema: Schema } | undefined;
  /** Whether a key may be stored in a form that `field` would not take. */
  convertsKeys: boolean;
  /** The checks on the whole, such as `refine` adds. */
  whole: Schema | undefined;
}

/** Reads definitions rather than classes, so that zod/mini and another copy of zod serve too. */
export function isHashSchema(given: unknown): given is HashSchema {
  return ['object', 'record'].includes((given as Partial<Schema> | undefined)?._zod?.def.type ?? '');
}

/** zod's `safeParse`. A write cannot wait for an async refinement or transform. */
export function parseAtOnce<S extends Schema>(schema: S, value: unknown): z.ZodSafeParseResult<z.output<S>> {
  try {
    return z.safeParse(schema, value);
  } catch (cause) {
    // By name, since the schema may come from another copy of zod, as it does under `import`.
    if ((cause as Error | undefined)?.constructor?.name !== z.core.$ZodAsyncError.name) throw cause;
    const message = 'Checked: the schema gave a promise, but it must answer at once; it cannot be async';
    throw new PerltieError('ERR_ASYNC_HANDLER', message, { cause });
  }
}

export function rulesOf(schema: HashSchema): Rules {
  const { def } = schema._zod;
  const whole = def.checks?.length ? z.unknown().check(...(def.checks as z.core.$ZodCheck<unknown>[])) : undefined;
  return { ...(def.type === 'object' ? objectRules(def) : recordRules(def)), whole };
}

function objectRules({ shape, catchall }: z.core.$ZodObjectDef): Omit<Rules, 'whole'> {
  const others = catchall?._zod.def.type === 'never' ? undefined : catchall;
  return {
    named: Object.keys(shape),
    convertsKeys: false,
    field(key) {
      const schema = Object.hasOwn(shape, key) ? shape[key] : others;
      return schema && { key, schema };
    },
  };
}

function recordRules({ keyType, valueType, partial, mode }: z.core.$ZodRecordDef): Omit<Rules, 'whole'> {
  return {
    // A record keyed by an enum wants every one of its keys.
    named: partial ? [] : [...(keyType._zod.values ?? [])].map(String),
    convertsKeys: keyType._zod.def.type === 'pipe',
    field(key) {
      const asText = parseAtOnce(keyType, key);
      const parsed = asText.success || String(Number(key)) !== key ? asText : parseAtOnce(keyType, Number(key));
      if (parsed.success) return { key: String(parsed.data), schema: valueType };
      return mode === 'loose' ? { key, schema: z.unknown() } : undefined;
    },
  };
}
