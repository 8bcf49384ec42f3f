import { atOnce } from '@perltie/core';
import { type Arguments, type Cache, MISS } from './cache';
import type { Callable, Settings } from './options';

/** What errors are to name. */
const OWNER = { constructor: { name: 'memoize' } };

/** A call that found nothing in the cache, on its way to having a result. */
class Miss {
  constructor(readonly key: Arguments) {}
}

/** What an original has just returned, until `keep` takes it. As a local variable it would cost a register a level. */
let returned: unknown;

/** What is known of one memoized function. */
export class Memo {
  readonly original: Callable;
  readonly #normalizer: Settings['normalizer'];
  /** Gone once it is unmemoized. */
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

  /**
   * The function that callers get. A memoized recursion has its frame on the stack at every level, so it is written to
   * need few registers: it calls the original itself, and has no variable but its first parameter.
   * Either form takes any number of arguments, and is quickest for the number in its name.
   */
  makeFunction(): Callable {
    const { original } = this;
    const quick = this.#normalizer ? undefined : this.cache;
    const findOne = (argument: unknown) => quick?.findOne?.(argument);
    const findTwo = (first: unknown, second: unknown) => quick?.findTwo?.(first, second);
    const find = (self: unknown, args: unknown[]) => this.#find(self, args);
    const keep = ({ key }: Miss) => {
      const result = returned;
      returned = undefined;
      return this.cache ? this.cache.keep(key, result) : result;
    };
    const lookUp = applier(function (this: unknown, ...args: unknown[]) {
      return find(this, args);
    });
    const run = applier(original);

    /* eslint-disable prefer-rest-params -- a rest parameter takes another register, and makes an array on every hit */
    function ofOne(this: unknown, found: unknown): unknown {
      found = arguments.length === 1 ? findOne(found) : undefined;
      if (found !== undefined) return found;
      found = lookUp(this, arguments);
      if (!isMiss(found)) return found;
      returned = run(this, arguments);
      return keep(found);
    }

    function ofTwo(this: unknown, found: unknown, second: unknown): unknown {
      found = arguments.length === 2 ? findTwo(found, second) : undefined;
      if (found !== undefined) return found;
      found = lookUp(this, arguments);
      if (!isMiss(found)) return found;
      returned = run(this, arguments);
      return keep(found);
    }
    /* eslint-enable prefer-rest-params */

    return original.length === 2 ? ofTwo : ofOne;
  }

  #find(self: unknown, args: unknown[]): unknown {
    const key = this.keyOf(self, args);
    const found = this.cache ? this.cache.find(key, self, args) : MISS;
    return found === MISS ? new Miss(key) : found;
  }
}

const isMiss = (found: unknown): found is Miss => found instanceof Miss;

/** `fn.apply`, as a function that adds no frame to the stack. */
function applier(fn: Callable): (self: unknown, args: IArguments) => unknown {
  return Function.prototype.apply.bind(fn);
}
