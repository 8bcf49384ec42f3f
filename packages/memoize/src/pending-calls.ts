import type { Key } from '@perltie/core';
import type { Beneath } from '@perltie/kit';

interface Call {
  promise: Promise<unknown>;
  /** When it is given up. */
  deadline: number;
  /** The getter of its stand-in, if it has one. */
  standIn: (() => unknown) | undefined;
}

/** The promises that have yet to settle, by their keys in a user's hash. A delete from that hash drops one. */
export class PendingCalls {
  readonly #beneath: Beneath<unknown, string>;
  /** Oldest first. */
  readonly #calls = new Map<string, Call>();
  #stopWatching: (() => void) | undefined;

  constructor(beneath: Beneath<unknown, string>) {
    this.#beneath = beneath;
  }

  get(key: string): Promise<unknown> | undefined {
    const call = this.#calls.get(key);
    if (call === undefined) return undefined;
    if (Date.now() < call.deadline && this.#isStillWanted(key, call)) return call.promise;
    this.delete(key);
    return undefined;
  }

  add(key: string, promise: Promise<unknown>): void {
    const now = Date.now();
    for (const [oldest, call] of this.#calls) {
      if (now < call.deadline) break;
      this.delete(oldest);
    }
    this.delete(key);
    this.#calls.set(key, { promise, deadline: this.#beneath.deadline(now), standIn: this.#placeStandIn(key, promise) });
    this.#stopWatching ??= this.#beneath.hash.watch((deleted) => this.#deleted(deleted));
  }

  /** Ends a call. Says whether its result is to be stored. */
  settle(key: string, promise: Promise<unknown>): boolean {
    const call = this.#calls.get(key);
    if (call?.promise !== promise) return false;
    const wanted = this.#isStillWanted(key, call);
    this.delete(key);
    return wanted;
  }

  delete(key: string): void {
    const call = this.#calls.get(key);
    if (call?.standIn && this.#isStillWanted(key, call)) Reflect.deleteProperty(this.#beneath.hash.plainObject!, key);
    this.#calls.delete(key);
    if (this.#calls.size > 0) return;
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  clear(): void {
    for (const key of this.#calls.keys()) this.delete(key);
  }

  /** Takes no chance on whether the hash ignores case: the worst that follows is one more call of the function. */
  #deleted(deleted: Key | undefined): void {
    if (deleted === undefined) return this.clear();
    if (typeof deleted !== 'string') return;
    if (this.#calls.has(deleted)) return this.delete(deleted);
    const lower = deleted.toLowerCase();
    for (const key of this.#calls.keys()) if (key.toLowerCase() === lower) this.delete(key);
  }

  /**
   * Nothing can watch `delete` on a plain object. So that gets a stand-in: a property which is not listed, and which a
   * delete or an assignment does away with.
   */
  #placeStandIn(key: string, promise: Promise<unknown>): Call['standIn'] {
    const hash = this.#beneath.hash.plainObject;
    if (!hash || Object.hasOwn(hash, key)) return undefined;
    const get = () => promise;
    const set = (value: unknown) => void Object.defineProperty(hash, key, { value, writable: true, enumerable: true });
    return Reflect.defineProperty(hash, key, { get, set, configurable: true }) ? get : undefined;
  }

  #isStillWanted(key: string, { standIn }: Call): boolean {
    return !standIn || Object.getOwnPropertyDescriptor(this.#beneath.hash.plainObject, key)?.get === standIn;
  }
}
