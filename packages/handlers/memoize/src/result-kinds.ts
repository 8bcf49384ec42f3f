import type { Beneath } from '@perltie/kit';
import { ESCAPE } from './keys';
import { isSpecial } from './promises';

/** Tells a later process that a function returns promises, which it cannot see unless the function is `async`. */
const RETURNS_PROMISES = 'memoize: promises';
/** The same, as a key among the results, where stores of version 1 have it. */
const MARKER_KEY = `${ESCAPE}promises`;

const FEW = 16;

/** How a result that is not of the usual kind was given. */
type Exception =
  { kind: 'value' } | { kind: 'promise' } | { kind: 'special'; promise: Promise<unknown>; stored: unknown };

/** The handlers of the hashes that have had a promise's result in this process, for functions that share one. */
const givenPromises = /* @__PURE__ */ new WeakSet<object>();

/** A user's hash holds only values. This remembers which were promises, so that a hit gives what the miss gave. */
export class ResultKinds {
  readonly #beneath: Beneath<unknown, string>;
  readonly #declaredAsync: boolean;
  /** Whether results are promises, as a rule; `undefined` until the first hit or result. */
  #promises: boolean | undefined;
  #hasRun = false;
  readonly #exceptions = new Map<string, Exception>();
  #pruneAt = FEW;

  constructor(beneath: Beneath<unknown, string>, declaredAsync: boolean) {
    this.#beneath = beneath;
    this.#declaredAsync = declaredAsync;
    this.#promises = declaredAsync || undefined;
  }

  /** What a caller gets for a value that the hash holds. */
  given(key: string, value: unknown): unknown {
    const exception = this.#exceptions.size > 0 ? this.#exceptions.get(key) : undefined;
    if (exception?.kind === 'special' && (this.#beneath.handler.PERSISTENT || Object.is(exception.stored, value))) {
      return exception.promise;
    }
    const isPromise = exception ? exception.kind !== 'value' : (this.#promises ??= this.#wasNoted());
    return isPromise ? Promise.resolve(value) : value;
  }

  /** Call when the function has returned. */
  returned(promise: boolean): void {
    // The first result shows what the function gives as a rule.
    if (!this.#hasRun) this.#promises = promise || this.#promises === true;
    this.#hasRun = true;
  }

  /** Call when a result has been stored. `promise` is the one that it came from, if any. */
  stored(key: string, value: unknown, promise?: Promise<unknown>): void {
    if (promise && this.#promises && !this.#declaredAsync) this.#note();
    if (promise && isSpecial(promise)) this.#except(key, { kind: 'special', promise, stored: value });
    else if (!!promise !== this.#promises) this.#except(key, { kind: promise ? 'promise' : 'value' });
    else this.#exceptions.delete(key);
  }

  forget(key: string): void {
    this.#exceptions.delete(key);
  }

  clear(): void {
    this.#exceptions.clear();
  }

  #except(key: string, exception: Exception): void {
    this.#exceptions.set(key, exception);
    if (this.#exceptions.size < this.#pruneAt) return;
    // The hash does not say what it drops.
    for (const each of this.#exceptions.keys()) if (!this.#beneath.holds(each)) this.#exceptions.delete(each);
    this.#pruneAt = this.#exceptions.size * 2 + FEW;
  }

  #note(): void {
    const { handler } = this.#beneath;
    givenPromises.add(handler);
    if (handler.NOTES?.has(RETURNS_PROMISES) === false) handler.NOTES.add(RETURNS_PROMISES);
  }

  #wasNoted(): boolean {
    const { handler } = this.#beneath;
    if (!handler.PERSISTENT) return false;
    return givenPromises.has(handler) || !!handler.NOTES?.has(RETURNS_PROMISES) || this.#beneath.holds(MARKER_KEY);
  }
}
