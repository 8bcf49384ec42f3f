import { PerltieError } from '@perltie/core';
import {
  anyHash,
  callback,
  type Check,
  checkOptions,
  type Layering,
  optional,
  tieSpec,
  type TieSpec,
  underlay,
} from '@perltie/kit';
import type { Cache } from './cache';
import { HashCache } from './hash-cache';
import { keyOf } from './keys';
import { MemoryCache } from './memory-cache';

/** Any function. */
export type Callable = (...args: never) => unknown;

/** Where results are kept. `'MERGE'` and `'FAULT'` leave the choice to the other option. */
export type CacheOption = 'MEMORY' | 'MERGE' | 'FAULT' | readonly ['HASH', object] | readonly ['TIE', ...TieSpec];

export interface MemoizeOptions<F extends Callable = Callable> {
  /** Makes the key from the arguments, and from `this` if it likes. Calls with the same key share a result. */
  NORMALIZER?: (this: ThisParameterType<F>, ...args: Parameters<F>) => unknown;
  SCALAR_CACHE?: CacheOption;
  LIST_CACHE?: CacheOption;
  /** Short for `SCALAR_CACHE: ['TIE', ...]`. */
  TIE?: TieSpec;
}

const isPlace = (given: unknown): boolean =>
  Array.isArray(given) &&
  (given[0] === 'HASH'
    ? given.length === 2 && anyHash.passes(given[1])
    : given[0] === 'TIE' && tieSpec.passes(given.slice(1)));

const CACHE: Check<string | Layering> = {
  takes: "'MEMORY', 'MERGE', 'FAULT', ['HASH', hash] or ['TIE', Handler, ...arguments]",
  passes: (given) => given === 'MEMORY' || given === 'MERGE' || given === 'FAULT' || isPlace(given),
  convert(given) {
    if (typeof given === 'string') return given;
    const [kind, ...rest] = given as [string, ...TieSpec];
    return kind === 'HASH' ? { HASH: rest[0] } : { TIE: rest };
  },
};

const OPTIONS = {
  NORMALIZER: optional(callback<(...args: unknown[]) => unknown>()),
  SCALAR_CACHE: optional(CACHE),
  LIST_CACHE: optional(CACHE),
  TIE: optional(tieSpec),
};

export interface Settings {
  normalizer: ((...args: unknown[]) => unknown) | undefined;
  cache: Cache;
}

export function readOptions(fn: Callable, options: unknown): Settings {
  const { NORMALIZER: normalizer, SCALAR_CACHE, LIST_CACHE, TIE } = checkOptions('memoize', OPTIONS, options);
  if (SCALAR_CACHE === 'FAULT' && LIST_CACHE === 'FAULT') {
    throw new PerltieError(
      'ERR_BAD_OPTION',
      "memoize: SCALAR_CACHE and LIST_CACHE are both 'FAULT', so no call could succeed",
    );
  }
  const [named, ...others] = [SCALAR_CACHE, LIST_CACHE, TIE && { TIE }].filter((option) => typeof option === 'object');
  if (others.some(({ HASH }) => !HASH || HASH !== named.HASH)) {
    const message =
      "memoize: there is one cache, so name it in SCALAR_CACHE or LIST_CACHE, and set the other to 'MERGE'";
    throw new PerltieError('ERR_BAD_OPTION', message);
  }
  if (!named) return { normalizer, cache: new MemoryCache() };
  const declaredAsync = Object.prototype.toString.call(fn) === '[object AsyncFunction]';
  const normalKey = (args: readonly unknown[]) => (typeof args[0] === 'string' ? args[0] : keyOf(args));
  return {
    normalizer,
    cache: new HashCache(underlay('memoize', named)!, normalizer ? normalKey : keyOf, declaredAsync),
  };
}
