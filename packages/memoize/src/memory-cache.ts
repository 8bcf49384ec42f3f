import { isPromise, isReference } from '@perltie/core';
import { type Cache, MISS } from './cache';

/** A Map takes -0 for 0, and a function need not. */
const MINUS_ZERO = Symbol('-0');
/** Stands for a result of `undefined`, so that one lookup tells a hit from a miss. */
const UNDEFINED = Symbol('undefined');

/** What follows one argument: the table for the next, or after the last, the result. Objects are held weakly. */
class Table {
  readonly #primitives = new Map<unknown, unknown>();
  #objects: WeakMap<object, unknown> | undefined;

  get(argument: unknown): unknown {
    if (isReference(argument)) return this.#objects?.get(argument);
    return this.#primitives.get(Object.is(argument, -0) ? MINUS_ZERO : argument);
  }

  set<T>(argument: unknown, next: T): T {
    if (isReference(argument)) (this.#objects ??= new WeakMap()).set(argument, next);
    else this.#primitives.set(Object.is(argument, -0) ? MINUS_ZERO : argument, next);
    return next;
  }

  delete(argument: unknown): void {
    if (isReference(argument)) this.#objects?.delete(argument);
    else this.#primitives.delete(Object.is(argument, -0) ? MINUS_ZERO : argument);
  }
}

/** The default cache: a tree of tables, one level an argument, so no key is ever built. */
export class MemoryCache implements Cache {
  /** A tree for each number of arguments. */
  #trees: (Table | undefined)[] = [];

  /** The result for one argument, with no list to build; `undefined` leaves the question to `find`. */
  findOne(argument: unknown): unknown {
    const found = this.#trees[1]?.get(argument);
    return found === UNDEFINED ? undefined : found;
  }

  find(args: readonly unknown[]): unknown {
    let found: unknown = this.#trees[args.length];
    for (let at = 0; found !== undefined && (at === 0 || at < args.length); at++)
      found = (found as Table).get(args[at]);
    if (found === undefined) return MISS;
    return found === UNDEFINED ? undefined : found;
  }

  keep(args: readonly unknown[], result: unknown): unknown {
    let table = (this.#trees[args.length] ??= new Table());
    for (const argument of args.slice(0, -1))
      table = (table.get(argument) as Table) ?? table.set(argument, new Table());
    const last = args.at(-1);
    if (!isPromise(result)) {
      table.set(last, result === undefined ? UNDEFINED : result);
      return result;
    }
    // Callers get the promise that follows the forgetting, so a retry cannot find the rejection.
    const shared: PromiseLike<unknown> = Promise.resolve(result).catch((error: unknown) => {
      if (table.get(last) === shared) table.delete(last);
      throw error;
    });
    return table.set(last, shared);
  }

  flush(): void {
    this.#trees = [];
  }

  release(): void {
    this.flush();
  }
}
