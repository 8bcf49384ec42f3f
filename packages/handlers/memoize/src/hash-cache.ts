import { canShortcut, isPromise } from '@perltie/core';
import { ABSENT, type Beneath } from '@perltie/kit';
import { type Arguments, type Cache, MISS } from './cache';
import { PendingCalls } from './pending-calls';
import { ResultKinds } from './result-kinds';

/** Results in a user's hash. That may be a file, so it is given what a promise resolves to, and never the promise. */
export class HashCache implements Cache {
  readonly #beneath: Beneath<unknown, string>;
  readonly #keyOf: (args: Arguments) => string;
  readonly #pending: PendingCalls;
  readonly #kinds: ResultKinds;
  /** Whether a result has been `undefined`, which a handler also gives for an entry that has just expired. */
  #keptUndefined = false;

  constructor(beneath: Beneath<unknown, string>, keyOf: (args: Arguments) => string, declaredAsync: boolean) {
    this.#beneath = beneath;
    this.#keyOf = keyOf;
    this.#pending = new PendingCalls(beneath);
    this.#kinds = new ResultKinds(beneath, declaredAsync);
  }

  find(args: Arguments): unknown {
    const key = this.#keyOf(args);
    const pending = this.#pending.get(key);
    if (pending) return pending;
    const value = this.#read(key);
    return value === ABSENT ? MISS : this.#kinds.given(key, value);
  }

  keep(args: Arguments, result: unknown): unknown {
    const key = this.#keyOf(args);
    const promised = isPromise(result);
    this.#kinds.returned(promised);
    if (!promised) return this.#write(key, result);
    const shared = this.#pending.add(key, result, (value) => {
      // What has been stored there in the meantime is newer.
      if (!this.#isSeenToHold(key)) this.#write(key, value, shared);
    });
    return shared;
  }

  forget(args: Arguments): boolean {
    const key = this.#keyOf(args);
    const wasPending = this.#pending.get(key) !== undefined;
    this.#pending.delete(key);
    this.#kinds.forget(key);
    const held = this.#beneath.holds(key);
    if (held) this.#beneath.delete(key);
    return wasPending || held;
  }

  flush(): void {
    this.#beneath.clear();
    this.#pending.clear();
    this.#kinds.clear();
  }

  release(): void {
    this.#pending.clear();
    this.#kinds.clear();
    this.#beneath.release();
  }

  #read(key: string): unknown {
    const beneath = this.#beneath;
    if (!this.#keptUndefined || canShortcut(beneath.handler, 'LOOKUP', 'EXISTS', 'FETCH')) return beneath.lookUp(key);
    if (!beneath.exists(key)) return ABSENT;
    // Asked before the FETCH, which may spend the entry's last use and so leave no way to tell.
    const isUndefined =
      canShortcut(beneath.handler, 'PEEK', 'FETCH') && beneath.peek(key) === undefined && beneath.holds(key);
    const value = beneath.get(key);
    return value !== undefined || isUndefined || beneath.holds(key) ? value : ABSENT;
  }

  /** Asks only a handler that can answer with no side effect. */
  #isSeenToHold(key: string): boolean {
    return canShortcut(this.#beneath.handler, 'HOLDS', 'EXISTS') && this.#beneath.holds(key);
  }

  #write(key: string, value: unknown, promise?: Promise<unknown>): unknown {
    this.#keptUndefined ||= value === undefined;
    this.#beneath.set(key, value);
    this.#kinds.stored(key, value, promise);
    return value;
  }
}
