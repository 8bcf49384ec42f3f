import type { Key } from '@perltie/core';
import { callback, checkOptions, count, flag } from '@perltie/options';
import * as z from 'zod';

/** Values to choose from: a list, or a fast-check arbitrary. */
export type Choices<T> = readonly T[] | { generate(...args: never): { value: T } };

/** What is honestly different about a handler. With none of these, it must behave as a plain hash in any order. */
export interface CheckOptions {
  /** It lists keys in the order that they were first stored. */
  ordered?: boolean;
  /** Keys that give the same result here are one key, listed in any of its spellings. */
  fold?: (key: string) => string;
  /** It is a cache: an entry may vanish at any time, but never changes or comes back. */
  forgets?: boolean;
  /** Its contents never change: a write may throw, and must have no effect. */
  readonly?: boolean;
  /** The keys that it takes. The default is a mix of plain and awkward strings. */
  keys?: Choices<Key>;
  /** The values that it takes. The default is a mix of strings, numbers, false values, `undefined` and objects. */
  values?: Choices<unknown>;
  /** How many sequences to try. The default is 200. */
  runs?: number;
  /** The seed of the sequences. The default is fixed, so a check gives the same result every time. */
  seed?: number;
}

const choices = <T>() =>
  z
    .custom<Choices<T>>((given) => (Array.isArray(given) ? given.length > 0 : 'generate' in Object(given)))
    .describe('a list of one or more, or a fast-check arbitrary');

const KEYS = [
  ...['a', 'b', 'c', 'A', '', '0', '10', '2', '007', ' a b ', 'é', 'a-key-that-is-longer-than-most-keys-are'],
  ...['__proto__', 'constructor', 'then', 'length'],
];
const VALUES = [1, 2, 'x', '', '1', 0, false, null, undefined, { n: 1 }, [1]];

const OPTIONS = {
  ordered: flag.default(false),
  fold: callback<(key: string) => string>().optional(),
  forgets: flag.default(false),
  readonly: flag.default(false),
  keys: choices<Key>().default(KEYS),
  values: choices<unknown>().default(VALUES),
  runs: count.min(1).default(200).describe('a whole number of 1 or more'),
  seed: z.int().default(1).describe('a whole number'),
};

export const readOptions = (given: CheckOptions | undefined) => checkOptions('checkHandler', OPTIONS, given);

export type Settings = ReturnType<typeof readOptions>;
