import { PerltieError } from '@perltie/core';
import { anything, type Check, checkArgument, checkOptions } from '@perltie/kit';
import { fileStore } from './files/file-store';
import type { Store } from './store';

/** The name under which processes find a cache. A number and its digits are the same key. */
export type CacheKey = string | number;

/** Says where a cache is. */
export interface StoreOption {
  /** The default is this machine's folder of cache files. For Redis, give `redisStore({ url })`. */
  store?: Store | undefined;
}

export const cacheKey: Check<string> = {
  takes: 'a string or a whole number',
  passes: (given) => typeof given === 'string' || Number.isSafeInteger(given),
  convert: String,
};

/** The `store` option, as `checkOptions` should see it: `checkStore` does the checking. */
export const uncheckedStore = anything;

/** The error does not show what was given, which is most likely a URL with its password. */
export function checkStore(owner: string, given: unknown = fileStore): Store {
  if (isStore(given)) return given;
  throw new PerltieError('ERR_BAD_OPTION', `${owner}: store must be a store, such as redisStore({ url }) returns`);
}

/** Checks the arguments of a static method that works on a whole cache. */
export function checkLocation(owner: string, key: unknown, options: unknown = {}): [store: Store, key: string] {
  // A bare store has no keys of its own, so taken for options it would mean the default store: the wrong one to clear.
  const isBare = isStore(options) || typeof options === 'string';
  const store = isBare ? options : checkOptions(owner, { store: uncheckedStore }, options).store;
  return [checkStore(owner, store), checkArgument(owner, 'the key', cacheKey, key)];
}

function isStore(value: unknown): value is Store {
  const store = value as Partial<Store> | null | undefined;
  return typeof store?.open === 'function' && typeof store.has === 'function';
}
