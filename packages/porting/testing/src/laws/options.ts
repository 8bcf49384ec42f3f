import type { Key } from '@perltie/core';
import { anything, callback, type Check, checkOptions, flag, optional, positiveCount, wholeNumber } from '@perltie/kit';

/** Values to choose from: a list, or a fast-check arbitrary. */
export type Choices<T> = readonly T[] | { generate(...args: never): { value: T } };

/** What is honestly different about a handler. With none of these, it must behave as a plain hash in any order. */
export interface CheckOptions {
  /** It lists keys in the order that they were first stored. */
  ordered?: boolean | undefined;
  /** Keys that give the same result here are one key, listed in any of its spellings. */
  fold?: ((key: string) => string) | undefined;
  /** It is a cache: an entry may vanish at any time, but never changes or comes back. */
  forgets?: boolean | undefined;
  /** Its contents never change: a write may throw, and must have no effect. */
  readonly?: boolean | undefined;
  /** The keys that it takes. The default is a mix of plain and awkward strings. */
  keys?: Choices<Key> | undefined;
  /** The values that it takes. The default is a mix of strings, numbers, false values, `undefined` and objects. */
  values?: Choices<unknown> | undefined;
  /** How many sequences to try. The default is 200. */
  runs?: number | undefined;
  /** The seed of the sequences. The default is fixed, so a check gives the same result every time. */
  seed?: number | undefined;
  /** What an element of an array reads as when nothing is stored there. The default is `undefined`. */
  blank?: unknown;
}

const choices = <T>(): Check<Choices<T>> => ({
  takes: 'a list of one or more, or a fast-check arbitrary',
  passes: (given) => (Array.isArray(given) ? given.length > 0 : 'generate' in Object(given)),
});

const KEYS = [
  ...['a', 'b', 'c', 'A', '', '0', '10', '2', '007', ' a b ', 'é', 'a-key-that-is-longer-than-most-keys-are'],
  ...['__proto__', 'constructor', 'then', 'length'],
];
const VALUES = [1, 2, 'x', '', '1', 0, false, null, undefined, { n: 1 }, [1]];

const OPTIONS = {
  ordered: optional(flag, false),
  fold: optional(callback<(key: string) => string>()),
  forgets: optional(flag, false),
  readonly: optional(flag, false),
  keys: optional(choices<Key>(), KEYS),
  values: optional(choices<unknown>(), VALUES),
  runs: optional(positiveCount, 200),
  seed: optional(wholeNumber('a whole number'), 1),
  blank: anything,
};

export const readOptions = (given: CheckOptions | undefined) => checkOptions('checkHandler', OPTIONS, given);

export type Settings = ReturnType<typeof readOptions>;
