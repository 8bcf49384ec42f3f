import { atOnce } from '@perltie/core';
import { type Arguments, type Cache, MISS } from './cache';
import type { Callable, Settings } from './options';

/** `atOnce` names the class of a handler in its error, and here there is none. */
const OWNER = { constructor: { name: 'memoize' } };

/** A call that found nothing in the cache, with the key that its result is to be kept under. */
class Miss {
  constructor(readonly key: Arguments) {}
}

/** What is known of one memoized function. */
export class Memo {
  readonly original: Callable;
  readonly #normalizer: Settings['normalizer'];
  /** There is none once the function is unmemoized. */
  cache: Cache | undefined;
  /** Undoes memoizing in place. */
  putBack: (() => void) | undefined;

  constructor(original: Callable, normalizer: Settings['normalizer'], cache: Cache) {
    this.original = original;
    this.#normalizer = normalizer;
    this.cache = cache;
  }

  keyOf(self: unknown, args: unknown[]): Arguments {
    if (!this.#normalizer) return args;
    const normal = this.#normalizer.apply(self, args);
    // A promise that was an argument is a key like any other object.
    if (!args.includes(normal)) atOnce(OWNER, 'NORMALIZER', normal);
    // A normalizer's 1 and '1' are one key, as in Perl.
    return [typeof normal === 'number' ? String(normal) : normal];
  }

  /** The result for a call, or a Miss. */
  find(self: unknown, args: unknown[]): unknown {
    const key = this.keyOf(self, args);
    const found = this.cache ? this.cache.find(key, self, args) : MISS;
    return found === MISS ? new Miss(key) : found;
  }

  /** Keeps the result of a call that missed, and returns what the caller should get. */
  keep({ key }: Miss, result: unknown): unknown {
    return this.cache ? this.cache.keep(key, result) : result;
  }
}

/** The function that callers get. It calls the original itself, so that a recursion has only two frames a level. */
export function memoizedBy(memo: Memo): Callable {
  const { original } = memo;
  return function (this: unknown, ...args: unknown[]) {
    const found = memo.find(this, args);
    if (!(found instanceof Miss)) return found;
    const result: unknown = original.apply(this, args as never);
    return memo.keep(found, result);
  };
}
