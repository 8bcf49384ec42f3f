import { isPromise } from '@perltie/core';
import { ArgumentTree } from './argument-tree';
import { type Arguments, type Cache, MISS } from './cache';
import { follow } from './promises';
import { StringTable } from './string-table';

/** Stands for a result of `undefined`, so that one lookup tells a hit from a miss. */
const UNDEFINED = /* @__PURE__ */ Symbol('undefined');

/** The default cache, which keeps every result. */
export class MemoryCache implements Cache {
  readonly #results = new ArgumentTree<unknown>(new StringTable());

  find(key: Arguments): unknown {
    const found = this.#results.get(key);
    if (found === undefined) return MISS;
    return found === UNDEFINED ? undefined : found;
  }

  keep(key: Arguments, result: unknown): unknown {
    const kept = isPromise(result) ? this.#untilRejected(key, result) : result;
    this.#results.set(key, kept === undefined ? UNDEFINED : kept);
    return kept;
  }

  forget(key: Arguments): boolean {
    const existed = this.#results.get(key) !== undefined;
    if (existed) this.#results.delete(key);
    return existed;
  }

  flush(): void {
    this.#results.clear();
  }

  release(): void {
    this.flush();
  }

  #untilRejected(key: Arguments, result: PromiseLike<unknown>): Promise<unknown> {
    const shared = follow(
      result,
      () => {},
      () => {
        if (this.#results.get(key) === shared) this.#results.delete(key);
      },
    );
    return shared;
  }
}
