import { isPromise, isReference } from '@perltie/core';
import { type Lease, leaseOf } from '@perltie/kit';
import { Expiry, type LeaseStorage, MemoryStorage } from '@perltie/kit/internal';
import { ArgumentTree } from './argument-tree';
import { type Arguments, type Cache, MISS } from './cache';
import { follow } from './promises';
import { WeakStorage } from './weak-storage';

/** Times are in milliseconds. */
export interface Limits {
  size: number | undefined;
  /** `Infinity` is for ever. */
  lifetime: number;
  /** The hits that a result serves; `null` is any number. */
  reads: number | null;
  stale: number;
}

/** A call whose promise has yet to settle. */
interface Call {
  promise: Promise<unknown>;
  /** From then on, callers no longer wait for it, and start another. */
  givenUpAt: number;
}

/** What is known of one argument list. It is the key in the Expiry, whose lease lasts while any of this is of use. */
class Entry {
  result: unknown;
  /** The result is fresh until the first of these moments, and may be given stale until the second. */
  freshUntil = -Infinity;
  staleUntil = -Infinity;
  /** The latest call, while it is pending. */
  call: Call | undefined;
  /** Calls are numbered, so that a slow one never replaces the result of a later one. */
  callsMade = 0;
  resultsCall = 0;

  /** `path` is its place in the tree. */
  constructor(readonly path: Arguments) {}
}

/** The cache for CACHESIZE, LIFETIME, NUM_USES and STALE. */
export class LimitedCache implements Cache {
  readonly #original: (...args: never) => unknown;
  readonly #limits: Limits;
  readonly #entries = new ArgumentTree<Entry>(new Map());
  /**
   * A stand-in for each object among the arguments. An entry must hold its path, and must not keep the object alive.
   */
  readonly #tokens = new WeakMap<object, object>();
  readonly #storage: LeaseStorage<Entry, undefined>;
  readonly #expiry: Expiry<Entry, undefined>;

  constructor(original: (...args: never) => unknown, limits: Limits) {
    this.#original = original;
    this.#limits = limits;
    // With neither a size nor a lifetime, nothing else would ever drop the result for an object that has gone.
    this.#storage = limits.size || limits.lifetime !== Infinity ? new MemoryStorage('use') : new WeakStorage();
    this.#expiry = new Expiry(this.#storage, { limit: limits.size, dropped: ({ path }) => this.#entries.delete(path) });
  }

  find(key: Arguments, self: unknown, args: Arguments): unknown {
    const entry = this.#entries.get(this.#pathOf(key));
    if (entry === undefined) return MISS;
    const now = this.#now();
    const lease = this.#expiry.ifLive(entry, this.#storage.get(entry), now);
    if (lease === undefined) return MISS;
    const { result, call } = entry;
    if (now < entry.freshUntil) {
      this.#expiry.use(entry, lease);
      return result;
    }
    const pending = call && now < call.givenUpAt ? call.promise : undefined;
    if (now >= entry.staleUntil) return pending ?? MISS;
    if (!pending) this.#refresh(entry, self, args);
    return result;
  }

  keep(key: Arguments, result: unknown): unknown {
    const path = this.#pathOf(key);
    // An entry that is still live has a call that was given up, and may yet be the first to succeed.
    let entry = this.#entries.get(path);
    if (entry === undefined || !this.#expiry.peek(entry, this.#now())) {
      if (entry) this.#remove(entry);
      this.#entries.set(path, (entry = new Entry(path)));
    }
    return this.#add(entry, result);
  }

  forget(key: Arguments): boolean {
    const entry = this.#entries.get(this.#pathOf(key));
    return entry !== undefined && this.#remove(entry) !== undefined;
  }

  flush(): void {
    this.#entries.clear();
    this.#expiry.replace([]);
  }

  release(): void {
    this.flush();
  }

  /** Without a lifetime, any moment will do, and reading the clock would double the time of a hit. */
  #now(): number {
    return this.#limits.lifetime === Infinity ? 0 : Date.now();
  }

  #pathOf(key: Arguments): Arguments {
    if (!key.some(isReference)) return key;
    return key.map((argument) => {
      if (!isReference(argument)) return argument;
      if (!this.#tokens.has(argument)) this.#tokens.set(argument, {});
      return this.#tokens.get(argument);
    });
  }

  /** Calls the function in the background. If that fails, the stale result stays, and the next call tries again. */
  #refresh(entry: Entry, self: unknown, args: Arguments): void {
    const refresh = new Promise((resolve) => resolve(this.#add(entry, Reflect.apply(this.#original, self, args))));
    refresh.catch(() => {});
  }

  /** Takes what the function has returned, and gives what callers get. */
  #add(entry: Entry, result: unknown): unknown {
    const number = ++entry.callsMade;
    if (!isPromise(result)) {
      this.#succeeded(entry, number, result, 0);
      return result;
    }
    const promise = follow(
      result,
      () => this.#succeeded(entry, number, promise, this.#limits.stale),
      () => this.#failed(entry, number),
    );
    entry.call = { promise, givenUpAt: this.#now() + this.#limits.lifetime };
    this.#lease(entry, null);
    return promise;
  }

  #succeeded(entry: Entry, number: number, result: unknown, stale: number): void {
    if (number < entry.resultsCall) return;
    if (number === entry.callsMade) entry.call = undefined;
    entry.resultsCall = number;
    entry.result = result;
    entry.freshUntil = this.#now() + this.#limits.lifetime;
    entry.staleUntil = entry.freshUntil + stale;
    this.#lease(entry, this.#limits.reads);
  }

  #failed(entry: Entry, number: number): void {
    if (number !== entry.callsMade) return;
    entry.call = undefined;
    if (this.#now() >= entry.staleUntil && this.#holds(entry)) this.#remove(entry);
  }

  /** Gives an entry a lease for as long as its result or its call is of use, unless the entry has been dropped. */
  #lease(entry: Entry, reads: number | null): void {
    if (!this.#holds(entry)) return;
    const now = this.#now();
    const expires = Math.max(entry.staleUntil, (entry.call?.givenUpAt ?? -Infinity) + this.#limits.stale);
    // The old lease may have run out, and `store` would then drop the entry with it.
    this.#storage.delete(entry);
    this.#expiry.store(entry, leaseOf(undefined, expires, reads), now);
    // There is no timer, so each new result clears away the dead ones that were used longest ago.
    this.#expiry.trimStart(now);
  }

  #holds(entry: Entry): boolean {
    return this.#entries.get(entry.path) === entry;
  }

  #remove(entry: Entry): Lease<undefined> | undefined {
    this.#entries.delete(entry.path);
    return this.#expiry.delete(entry);
  }
}
