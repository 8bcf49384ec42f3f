import { canShortcut, clear, exists, get, holds, isPromise, peek, set, tied } from '@perltie/core';
import { isPersistent, type Underlay } from '@perltie/kit';
import { type Cache, MISS } from './cache';
import { ESCAPE } from './keys';

/** Tells a later process that a function returns promises, which it cannot see unless the function is `async`. */
const RETURNS_PROMISES = `${ESCAPE}promises`;

/**
 * Results in a user's hash. That may be a file, so it is given what a promise resolves to, and promises that have yet
 * to settle wait here.
 */
export class HashCache implements Cache {
  readonly #underlay: Underlay<unknown>;
  readonly #keyOf: (args: readonly unknown[]) => string;
  readonly #pending = new Map<string, Promise<unknown>>();
  readonly #declaredAsync: boolean;
  /** Whether the function returns promises; `undefined` until that is known. */
  #promises: boolean | undefined;
  #keptUndefined = false;

  constructor(underlay: Underlay<unknown>, keyOf: (args: readonly unknown[]) => string, declaredAsync: boolean) {
    this.#underlay = underlay;
    this.#keyOf = keyOf;
    this.#declaredAsync = declaredAsync;
    this.#promises = declaredAsync || undefined;
  }

  find(args: readonly unknown[]): unknown {
    const key = this.#keyOf(args);
    const pending = this.#pending.get(key);
    if (pending) return pending;
    const value = this.#read(key);
    if (value === MISS) return MISS;
    const { hash } = this.#underlay;
    this.#promises ??= isPersistent(hash) && holds(hash, RETURNS_PROMISES);
    return this.#promises ? Promise.resolve(value) : value;
  }

  keep(args: readonly unknown[], result: unknown): unknown {
    const key = this.#keyOf(args);
    if (!isPromise(result)) return this.#write(key, result);
    this.#promises = true;
    // False if the cache was flushed in the meantime: the result is then for the callers alone.
    const settle = () => this.#pending.get(key) === shared && this.#pending.delete(key);
    const shared: Promise<unknown> = Promise.resolve(result).then(
      (value) => (settle() ? this.#writeResolved(key, value) : value),
      (error: unknown) => {
        settle();
        throw error;
      },
    );
    this.#pending.set(key, shared);
    return shared;
  }

  flush(): void {
    clear(this.#underlay.hash);
    this.#pending.clear();
  }

  release(): void {
    this.#pending.clear();
    this.#underlay.release();
  }

  /** EXISTS and then FETCH, as Perl's expiry modules expect. An entry may expire between the two. */
  #read(key: string): unknown {
    const { hash } = this.#underlay;
    if (!exists(hash, key)) return MISS;
    const isUndefined = this.#keptUndefined && this.#holdsUndefined(key);
    const value = get(hash, key);
    return value !== undefined || isUndefined || holds(hash, key) ? value : MISS;
  }

  /** Asked before the FETCH, which may spend the entry's last use and so leave no way to tell. */
  #holdsUndefined(key: string): boolean {
    const { hash } = this.#underlay;
    return canShortcut(tied(hash) ?? {}, 'PEEK', 'FETCH') && peek(hash, key) === undefined && holds(hash, key);
  }

  #write(key: string, value: unknown): unknown {
    this.#keptUndefined ||= value === undefined;
    return set(this.#underlay.hash, key, value);
  }

  #writeResolved(key: string, value: unknown): unknown {
    this.#write(key, value);
    // After every value, so that in a cache that expires or evicts, it outlasts them.
    if (!this.#declaredAsync && isPersistent(this.#underlay.hash)) this.#write(RETURNS_PROMISES, true);
    return value;
  }
}
