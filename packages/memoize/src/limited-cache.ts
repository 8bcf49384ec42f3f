import { isPromise, isReference } from '@perltie/core';
import { ArgumentTree } from './argument-tree';
import { type Arguments, type Cache, MISS } from './cache';
import { EntryQueue, type Linked } from './entry-queue';
import { follow } from './promises';

/** Each is `Infinity` for no limit, except `stale`, which is 0. Times are in milliseconds. */
export interface Limits {
  size: number;
  lifetime: number;
  reads: number;
  stale: number;
}

interface Entry extends Linked<Entry> {
  /** Its place in the tree. */
  readonly path: Arguments;
  readonly result: unknown;
  /** The first moment at which it is not to be given. A pending promise is given up then too. */
  expires: number;
  reads: number;
  pending: boolean;
  /** While this entry is a refresh: the one before, which callers get until it has been stale too long. */
  previous: Entry | undefined;
}

/** The cache for CACHESIZE, LIFETIME, NUM_USES and STALE. */
export class LimitedCache implements Cache {
  readonly #original: (...args: never) => unknown;
  readonly #limits: Limits;
  readonly #entries = new ArgumentTree<Entry>(new Map());
  /** A stand-in for each object among the arguments. An entry must hold its path, and must not keep the object alive. */
  readonly #tokens = new WeakMap<object, object>();
  /** By use if there is a size, and otherwise by age. With neither limit there is none, so entries can be collected. */
  #queue: EntryQueue<Entry> | undefined;

  constructor(original: (...args: never) => unknown, limits: Limits) {
    this.#original = original;
    this.#limits = limits;
    this.flush();
  }

  findOne(argument: unknown): unknown {
    if (isReference(argument)) return undefined;
    const entry = this.#entries.getOne(argument);
    if (entry === undefined || entry.result === undefined || entry.previous !== undefined) return undefined;
    return isFresh(entry) ? this.#give(entry) : undefined;
  }

  find(key: Arguments, self: unknown, args: Arguments): unknown {
    const entry = this.#entries.get(this.#pathOf(key));
    if (entry === undefined) return MISS;
    const settled = entry.previous ?? entry;
    if (this.#isUsableStale(settled)) {
      if (!isFresh(entry)) this.#refresh(entry, settled, self, args);
      else if (this.#limits.size !== Infinity) this.#queue!.promote(entry);
      return settled.result;
    }
    if (isFresh(entry)) return this.#give(entry);
    this.#remove(entry);
    return MISS;
  }

  keep(key: Arguments, result: unknown): unknown {
    return this.#add(this.#pathOf(key), result, undefined);
  }

  forget(key: Arguments): boolean {
    const entry = this.#entries.get(this.#pathOf(key));
    if (entry === undefined) return false;
    this.#remove(entry);
    return this.#isUsable(entry);
  }

  flush(): void {
    const { size, lifetime } = this.#limits;
    this.#entries.clear();
    // Unlinked, or a promise that never settles would keep its neighbours alive.
    while (this.#queue?.oldest) this.#queue.remove(this.#queue.oldest);
    if (size !== Infinity || lifetime !== Infinity) this.#queue = new EntryQueue();
  }

  release(): void {
    this.flush();
  }

  #pathOf(key: Arguments): Arguments {
    if (!key.some(isReference)) return key;
    return key.map((argument) => {
      if (!isReference(argument)) return argument;
      if (!this.#tokens.has(argument)) this.#tokens.set(argument, {});
      return this.#tokens.get(argument);
    });
  }

  #give(entry: Entry): unknown {
    if (!entry.pending && --entry.reads === 0) this.#remove(entry);
    else if (this.#limits.size !== Infinity) this.#queue!.promote(entry);
    return entry.result;
  }

  #isUsable(entry: Entry): boolean {
    return isFresh(entry) || this.#isUsableStale(entry.previous ?? entry);
  }

  #isUsableStale(entry: Entry): boolean {
    const { stale } = this.#limits;
    if (stale === 0 || entry.pending || isFresh(entry)) return false;
    return isPromise(entry.result) && Date.now() < entry.expires + stale;
  }

  #refresh(entry: Entry, previous: Entry, self: unknown, args: Arguments): void {
    let result: unknown;
    try {
      result = Reflect.apply(this.#original, self, args);
    } catch {
      // As with a rejection, the stale result stays, and the next call tries again.
      return;
    }
    if (!this.#holds(entry)) return void Promise.resolve(result).catch(() => {});
    Promise.resolve(this.#add(entry.path, result, previous)).catch(() => {});
  }

  /** Returns what callers get. */
  #add(path: Arguments, result: unknown, previous: Entry | undefined): unknown {
    const { reads } = this.#limits;
    const pending = isPromise(result);
    if (reads === 0 && !pending) return result;
    const entry: Entry = {
      path,
      result: pending
        ? follow(
            result,
            () => this.#fulfilled(entry),
            () => this.#rejected(entry),
          )
        : result,
      expires: this.#deadline(),
      reads,
      pending,
      previous: pending ? previous : undefined,
      older: undefined,
      newer: undefined,
    };
    this.#insert(entry);
    return entry.result;
  }

  #fulfilled(entry: Entry): void {
    if (!this.#holds(entry)) return;
    if (entry.reads === 0) return this.#remove(entry);
    entry.pending = false;
    entry.previous = undefined;
    entry.expires = this.#deadline();
    this.#queue?.promote(entry);
  }

  #rejected(entry: Entry): void {
    if (!this.#holds(entry)) return;
    if (entry.previous) this.#insert(entry.previous);
    else this.#remove(entry);
  }

  #deadline(): number {
    const { lifetime } = this.#limits;
    return lifetime === Infinity ? Infinity : Date.now() + lifetime;
  }

  #holds(entry: Entry): boolean {
    return this.#entries.get(entry.path) === entry;
  }

  /** There is no timer: each new entry clears away the oldest, while they are dead or there are too many. */
  #insert(entry: Entry): void {
    const queue = this.#queue;
    const old = this.#entries.get(entry.path);
    this.#entries.set(entry.path, entry);
    if (queue === undefined) return;
    if (old !== undefined) queue.remove(old);
    queue.push(entry);
    while (queue.oldest && (queue.size > this.#limits.size || !this.#isUsable(queue.oldest)))
      this.#remove(queue.oldest);
  }

  #remove(entry: Entry): void {
    this.#entries.delete(entry.path);
    this.#queue?.remove(entry);
  }
}

function isFresh({ expires }: Entry): boolean {
  return expires === Infinity || Date.now() < expires;
}
