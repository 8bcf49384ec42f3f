import { isDeepStrictEqual } from 'node:util';
import {
  assign,
  type Box,
  clear,
  del,
  each,
  type HashOf,
  keys,
  ref,
  scalar,
  str,
  tied,
  untie,
  values,
  vivify,
} from 'perltie';
import { operationsOnArray } from './array-operations';
import type { Json, Trace } from './trace';

/** A group of handlers, and how to set up a trace on them. */
export interface Family {
  /** Each suite, and whether its Perl module can be installed for a live run. */
  suites: Record<string, { live: boolean }>;
  /** Ties the variable of a trace. */
  start(handler: string, args: unknown[]): object;
  /** The object for a key such as `{ re, flags }`. */
  reference?(key: Record<string, Json>): object;
  /** Memoizes a function over the hash. */
  memoize?(fn: (key: string) => string, hash: object): (key: string) => string;
}

const START = 1_000_000_000_000;

/** JSON's `null` is Perl's `undef`. */
function decode(json: Json): unknown {
  if (json === null || typeof json !== 'object') return json ?? undefined;
  if (Array.isArray(json)) return json.map(decode);
  return Object.fromEntries(Object.entries(json).map(([name, value]) => [name, decode(value)]));
}

/** An answer as the recorder writes it: numbers as strings, and `undefined` as `null`. */
function encode(answer: unknown): Json {
  if (answer === undefined || typeof answer === 'boolean') return answer ?? null;
  if (typeof answer !== 'object' || answer === null) return str(answer);
  if (Array.isArray(answer)) return answer.map(encode);
  return Object.fromEntries(Object.entries(answer).map(([name, value]) => [name, encode(value)]));
}

const byCodePoint = (left: string, right: string) => Buffer.compare(Buffer.from(left), Buffer.from(right));

/** Each operation of the trace format, done with property syntax where there is some. */
function operationsOn(variable: object, family: Family, sleep: (seconds: number) => void) {
  const h = variable as HashOf<unknown>;
  const name = (key: string | Record<string, Json>) => (typeof key === 'string' ? key : ref(family.reference!(key)));
  const call = (method: string, ...args: unknown[]) =>
    tied<Record<string, (...args: unknown[]) => unknown>>(h)![method](...args);
  let calls = 0;
  let memoized: ((key: string) => string) | undefined;
  return {
    get: (key: string) => h[name(key)],
    set: (key: string, value: unknown) => (h[name(key)] = value),
    exists: (key: string) => name(key) in h,
    delete: (key: string) => del(h, name(key)),
    discard: (key: string) => delete h[name(key)],
    clear: () => clear(h),
    assign: (...flat: string[]) =>
      assign(
        h,
        flat.flatMap((key, at) => (at % 2 ? [] : [[key, flat[at + 1]] as const])),
      ),
    scalar: () => scalar(h),
    keys: () => keys(h),
    sorted_keys: () => Object.keys(h).sort(byCodePoint),
    values: () => values(h),
    each() {
      const pairs = [];
      for (let pair; (pair = each(h));) pairs.push(pair);
      return pairs;
    },
    call,
    list: (method: string, ...args: unknown[]) => call(method, ...args) ?? [],
    do: call,
    entry: call,
    key_names: () => keys(h).map(String).sort(byCodePoint),
    nest: (outer: string, inner: string, value: unknown) => (vivify(h, name(outer))[name(inner)] = value),
    level: (outer: string) =>
      keys(vivify(h, name(outer)))
        .map(String)
        .sort(byCodePoint),
    memoized: (key: string) => (memoized ??= family.memoize!((argument) => `${argument}#${++calls}`, h))(key),
    read: () => (variable as Box).value,
    write: (value: unknown) => ((variable as Box).value = value),
    sleep,
  };
}

/** Runs a trace, and describes the first step at which our answer is not Perl's. */
export function disagreement(trace: Trace, family: Family): string | undefined {
  const realNow = Object.getOwnPropertyDescriptor(Date, 'now')!;
  const realWarning = Object.getOwnPropertyDescriptor(process, 'emitWarning')!;
  let now = START;
  Date.now = () => now;
  // The recorder drops Perl's warnings too.
  process.emitWarning = () => {};
  try {
    const variable = family.start(trace.handler, trace.args.map(decode));
    const operations: Record<string, (...args: never[]) => unknown> = Array.isArray(variable)
      ? operationsOnArray(variable)
      : operationsOn(variable, family, (seconds) => (now += seconds * 1000));
    for (const [index, [[operation, ...args], ...answer]] of trace.steps.entries()) {
      const ours = operations[operation](...(args.map(decode) as never[]));
      if (answer.length === 0 || isDeepStrictEqual(encode(ours), answer[0])) continue;
      const [step, perl, here] = [[operation, ...args], answer[0], encode(ours)].map((json) => JSON.stringify(json));
      return `${trace.module}, step ${index + 1}, ${step}: Perl answers ${perl}, and perltie ${here}`;
    }
    untie(variable);
    return undefined;
  } finally {
    Object.defineProperty(Date, 'now', realNow);
    Object.defineProperty(process, 'emitWarning', realWarning);
  }
}
