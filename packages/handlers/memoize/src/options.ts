import { PerltieError, show } from '@perltie/core';
import {
  anyHash,
  anything,
  Beneath,
  callback,
  checkOptions,
  count,
  type Layering,
  milliseconds,
  optional,
  positiveCount,
  seconds,
  tieSpec,
  type TieSpec,
} from '@perltie/kit';
import type { Arguments, Cache } from './cache';
import { HashCache } from './hash-cache';
import { keyOf } from './keys';
import { LimitedCache, type Limits } from './limited-cache';
import { MemoryCache } from './memory-cache';

/** Any function. */
export type Callable = (...args: never) => unknown;

/** Where results are kept. `'MERGE'` and `'FAULT'` leave the choice to the other option. */
export type CacheOption = 'MEMORY' | 'MERGE' | 'FAULT' | readonly ['HASH', object] | readonly ['TIE', ...TieSpec];

/** The options of `memoize`. */
export interface MemoizeOptions<F extends Callable = Callable> {
  /** Makes the key from the arguments, and from `this` if it likes. Calls with the same key share a result. */
  NORMALIZER?: ((this: ThisParameterType<F>, ...args: Parameters<F>) => unknown) | undefined;
  /** The most results that it keeps. The one used longest ago makes room. */
  CACHESIZE?: number | undefined;
  /** Seconds that a result lasts. 0, the default, is for ever. */
  LIFETIME?: number | undefined;
  /** Calls that a result serves, of which the one that computed it is the first. 0, the default, is any number. */
  NUM_USES?: number | undefined;
  /** Seconds after its LIFETIME for which an async result is still given, while one call refreshes it. */
  STALE?: number | undefined;
  SCALAR_CACHE?: CacheOption | undefined;
  LIST_CACHE?: CacheOption | undefined;
  /** Short for `SCALAR_CACHE: ['TIE', ...]`. */
  TIE?: TieSpec | undefined;
}

export interface Settings {
  normalizer: ((...args: unknown[]) => unknown) | undefined;
  cache: Cache;
}

export function readOptions(fn: Callable, options: unknown): Settings {
  const checks = {
    NORMALIZER: optional(callback<(...args: unknown[]) => unknown>()),
    CACHESIZE: optional(positiveCount),
    LIFETIME: optional(seconds),
    NUM_USES: optional(count),
    STALE: optional(seconds),
    SCALAR_CACHE: anything,
    LIST_CACHE: anything,
    TIE: optional(tieSpec),
  };
  const { NORMALIZER: normalizer, SCALAR_CACHE, LIST_CACHE, TIE, ...given } = checkOptions('memoize', checks, options);
  const place = onePlace(SCALAR_CACHE, LIST_CACHE, TIE);
  const limits = limitsOf(given);
  if (!place) return { normalizer, cache: limits ? new LimitedCache(fn, limits) : new MemoryCache() };
  if (limits) {
    refuse(
      'CACHESIZE, LIFETIME, NUM_USES and STALE are for the cache in memory; to limit a hash, put Expire or ExpireLRU over it',
    );
  }
  const declaredAsync = Object.prototype.toString.call(fn) === '[object AsyncFunction]';
  const normalKey = (args: Arguments) => (typeof args[0] === 'string' ? args[0] : keyOf(args));
  const beneath = Beneath.named<unknown, string>('memoize', place)!;
  return { normalizer, cache: new HashCache(beneath, normalizer ? normalKey : keyOf, declaredAsync) };
}

function refuse(reason: string): never {
  throw new PerltieError('ERR_BAD_OPTION', `memoize: ${reason}`);
}

/** The limits that are set, if any is. */
function limitsOf(given: Pick<MemoizeOptions, 'CACHESIZE' | 'LIFETIME' | 'NUM_USES' | 'STALE'>): Limits | undefined {
  const { CACHESIZE, LIFETIME, NUM_USES, STALE = 0 } = given;
  if (STALE && !LIFETIME) refuse('STALE needs a LIFETIME, after which it begins');
  if (!CACHESIZE && !LIFETIME && !NUM_USES) return undefined;
  return {
    size: CACHESIZE,
    lifetime: LIFETIME ? milliseconds(LIFETIME) : Infinity,
    reads: NUM_USES ? NUM_USES - 1 : null,
    stale: milliseconds(STALE),
  };
}

/** The hash that the options name, if they name one. */
function onePlace(scalar: unknown, list: unknown, TIE: TieSpec | undefined): Layering | undefined {
  if (scalar === 'FAULT' && list === 'FAULT')
    refuse("SCALAR_CACHE and LIST_CACHE are both 'FAULT', so no call could succeed");
  const places = [placeIn('SCALAR_CACHE', scalar), placeIn('LIST_CACHE', list), TIE && { TIE }];
  const [place, ...others] = places.filter((each): each is Layering => each !== undefined);
  if (others.some(({ HASH }) => !HASH || HASH !== place.HASH)) {
    refuse("there is one cache, so name it in SCALAR_CACHE or LIST_CACHE, and set the other to 'MERGE'");
  }
  return place;
}

function placeIn(name: string, option: unknown): Layering | undefined {
  if (option === undefined || option === 'MEMORY' || option === 'MERGE' || option === 'FAULT') return undefined;
  const [kind, ...rest] = Array.isArray(option) ? (option as unknown[]) : [];
  if (kind === 'HASH' && rest.length === 1 && anyHash.passes(rest[0])) return { HASH: rest[0] as object };
  if (kind === 'TIE' && tieSpec.passes(rest)) return { TIE: rest as unknown as TieSpec };
  const takes = "'MEMORY', 'MERGE', 'FAULT', ['HASH', hash] or ['TIE', Handler, ...arguments]";
  const got = Array.isArray(option) ? `[${option.slice(0, 4).map(show).join(', ')}]` : show(option);
  refuse(`${name} must be ${takes}; got ${got}`);
}
