import type { Key } from '@perltie/core';
import { placeStandIn, type StandIn } from '@perltie/core/internal';
import type { Beneath } from '@perltie/kit';
import { follow } from './promises';

/** A call that has seen more deletes than this is not worth the checks, and its result is not stored. */
const MOST_DELETED = 100;

interface Call {
  promise: Promise<unknown>;
  /** From then on, callers no longer wait for it, and its result is not stored. */
  givenUpAt: number;
  standIn: StandIn | undefined;
  /** The keys that have been deleted meanwhile from a hash with no FOLD. Any of them may be a spelling of this one. */
  deleted: Set<string>;
}

/** The promises that have yet to settle, by their keys in a user's hash. A delete from that hash drops one. */
export class PendingCalls {
  readonly #beneath: Beneath<unknown, string>;
  /** The calls by their folded keys, oldest first. */
  readonly #calls = new Map<string, Call>();
  #stopWatching: (() => void) | undefined;

  constructor(beneath: Beneath<unknown, string>) {
    this.#beneath = beneath;
  }

  /** The promise that a caller may share, if there is one. */
  get(key: string): Promise<unknown> | undefined {
    if (this.#calls.size === 0) return undefined;
    const call = this.#calls.get(this.#beneath.fold(key));
    if (call === undefined) return undefined;
    if (Date.now() < call.givenUpAt && call.deleted.size === 0 && !call.standIn?.isGone()) return call.promise;
    this.delete(key);
    return undefined;
  }

  /**
   * Returns the promise that callers get. When it resolves, `store` is called, unless the result is no longer wanted.
   */
  add(key: string, result: PromiseLike<unknown>, store: (value: unknown) => void): Promise<unknown> {
    const now = Date.now();
    for (const [oldest, call] of this.#calls) {
      if (now < call.givenUpAt) break;
      this.#end(oldest);
    }
    const folded = this.#beneath.fold(key);
    this.#end(folded);
    const settle = () => this.#calls.get(folded) === call && this.#end(folded);
    const promise = follow(result, (value) => settle() && this.#store(key, call, () => store(value)), settle);
    const standIn = placeStandIn(this.#beneath, key, promise);
    const call: Call = { promise, givenUpAt: this.#beneath.deadline(now), standIn, deleted: new Set() };
    this.#calls.set(folded, call);
    this.#stopWatching ??= this.#beneath.watch((deleted) => this.#hearOf(deleted));
    return promise;
  }

  delete(key: string): void {
    this.#end(this.#beneath.fold(key));
  }

  clear(): void {
    for (const folded of this.#calls.keys()) this.#end(folded);
  }

  /** Ends a call. Returns whether its result was still wanted. */
  #end(folded: string): boolean {
    const standIn = this.#calls.get(folded)?.standIn;
    const wanted = !standIn?.isGone();
    standIn?.remove();
    this.#calls.delete(folded);
    if (this.#calls.size === 0) {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
    return wanted;
  }

  #hearOf(deleted: Key | undefined): void {
    if (deleted === undefined) return this.clear();
    if (typeof deleted !== 'string') return;
    this.delete(deleted);
    if (this.#beneath.spellingOf(deleted) !== undefined) return;
    for (const [key, call] of this.#calls) if (call.deleted.add(deleted).size > MOST_DELETED) this.#end(key);
  }

  /** If storing a result brings a deleted key back, then that was another spelling of its key, and it goes again. */
  #store(key: string, { deleted }: Call, store: () => void): void {
    const absent = [...deleted].filter((each) => !this.#beneath.holds(each));
    store();
    if (absent.some((each) => this.#beneath.holds(each))) this.#beneath.delete(key);
  }
}
