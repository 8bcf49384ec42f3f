import { canShortcut } from '../dispatch';
import { checkHash, nameOf, PerltieError } from '../errors';
import { kindOf } from '../registry';
import type { Key } from '../types';
import { HashBinding } from './binding';
import { contentsBindingOf, keep } from './binding-of';
import type { Layering } from './layering';
import { PlainHash } from './plain';
import { handlerByMethods, isLiteral } from './recognition';
import { createHash } from './traps';
import type { HashHandler, HashOf } from './types';
import { addWatcher, type Watcher } from './watchers';
import { assignHash, clearHash, restoreInHash, scalarOfHash } from './whole';

/** What `lookUp` gives for a key that does not exist. `undefined` will not do: it is a value like any other. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent');

type Pair<K, V> = readonly [K, V];

/**
 * The hash that a layer keeps its entries in, whatever its kind. A method with the name of a hash function, such as
 * `peek`, does what that function does.
 */
export class Beneath<V = unknown, K extends Key = Key> {
  /** Whether its handler was made for this layer. */
  readonly isNew: boolean;
  readonly #hash: HashBinding;
  readonly #release: (() => void) | undefined;

  /** `release` is what to do with the hash when the layer is destroyed. */
  constructor(hash: HashAccess | HashBinding, release?: () => void, isNew = false) {
    this.#hash = hash instanceof Beneath ? hash.#hash : hash;
    this.isNew = isNew;
    this.#release = release;
  }

  /** The hash that a HASH or TIE option names, or `undefined` if neither is given. */
  static named<V = unknown, K extends Key = Key>(owner: string, { HASH, TIE }: Layering): Beneath<V, K> | undefined {
    if (HASH && TIE) throw new PerltieError('ERR_BAD_OPTION', `${owner}: give HASH or TIE, not both`);
    if (!TIE) return HASH && new Beneath(accessTo(HASH));
    const [Handler, ...args] = TIE;
    const made = accessToNew(Handler, args);
    // A TIEHASH may give a handler that is in use elsewhere.
    return new Beneath(made, () => made.untie(), typeof Handler === 'function' && !('TIEHASH' in Handler));
  }

  /** Where the operations go. Unlike `tied`, there is one for every hash. */
  get handler(): HashHandler {
    return this.#hash.handler;
  }

  /** The object, if the hash is a plain one, whose properties a program can change unseen. */
  get plainObject(): object | undefined {
    const { facade, handler, contents } = this.#hash;
    return !facade && handler instanceof PlainHash ? contents : undefined;
  }

  /** Whether it can list its keys. */
  get lists(): boolean {
    const { handler } = this;
    return !!(handler.KEYS ?? handler.FIRSTKEY);
  }

  get(key: K): V | undefined {
    return this.#hash.get(key) as V | undefined;
  }

  peek(key: K): V | undefined {
    return this.#hash.peek(key) as V | undefined;
  }

  exists(key: K): boolean {
    return this.#hash.exists(key);
  }

  holds(key: K): boolean {
    return this.#hash.holds(key);
  }

  /** The value if the key exists, and otherwise ABSENT. The entry may expire between the two questions. */
  lookUp(key: K): V | typeof ABSENT {
    const { handler } = this;
    if (canShortcut(handler, 'LOOKUP', 'EXISTS', 'FETCH')) return handler.LOOKUP!(key, ABSENT) as V;
    if (!this.exists(key)) return ABSENT;
    const value = this.get(key) as V;
    return value !== undefined || this.holds(key) ? value : ABSENT;
  }

  set(key: K, value: V): void {
    this.#hash.set(key, value);
  }

  /** `set`, of a value that `get` gave, which is not to be converted again. */
  restore(key: K, value: V): void {
    restoreInHash(this.#hash, key, value);
  }

  /** `set`, without renewing the entry's lifetime. */
  update(key: K, value: V): void {
    const { handler } = this;
    if (canShortcut(handler, 'UPDATE', 'STORE')) handler.UPDATE!(key, value);
    else this.set(key, value);
  }

  delete(key: K): V | undefined {
    return this.#hash.delete(key) as V | undefined;
  }

  clear(): void {
    clearHash(this.#hash);
  }

  assign(source: object): void {
    assignHash(this.#hash, source);
  }

  /** Every key, leaving `each` where it is. */
  keys(): K[] {
    return this.#hash.keys() as K[];
  }

  scalar(): unknown {
    return scalarOfHash(this.#hash);
  }

  /** The number of keys, even if the handler has no SCALAR. */
  count(): number {
    return this.handler.SCALAR ? (this.scalar() as number) : this.keys().length;
  }

  /** What its FOLD gives for a key, or `undefined` if the hash does not say how it spells its keys. */
  spellingOf(key: K): K | undefined {
    const { handler } = this;
    return canShortcut(handler, 'FOLD', 'EXISTS', 'HOLDS') ? (handler.FOLD!(key) as K | undefined) : undefined;
  }

  /** `spellingOf`, or else the key as it is. */
  fold(key: K): K {
    return this.spellingOf(key) ?? key;
  }

  /** When an entry that is stored at `now` would expire there. */
  deadline(now: number): number {
    return this.handler.DEADLINE?.(now) ?? Infinity;
  }

  /** Replaces a layer's own entries with `pairs`, and leaves any others. It is as atomic as `assign` on the hash. */
  replace(isOwn: (key: K) => boolean, pairs: readonly Pair<K, V>[]): void {
    const all = this.lists ? this.keys() : [];
    const own = all.filter(isOwn);
    if (own.length < all.length) this.atomically(() => this.#replaceEach(own, pairs));
    else if (pairs.length > 0) this.assign(pairs);
    else this.clear();
  }

  /** Runs `body`, in a transaction if the hash is a store that has them. */
  atomically(body: () => void): void {
    const handler: HashHandler & { transaction?: (body: () => void) => void } = this.handler;
    if (handler.PERSISTENT && handler.transaction) handler.transaction(body);
    else body();
  }

  /**
   * Calls `watcher` before each delete, with the key, and before each clear or `assign`, with none. It cannot see a
   * call of the handler's or the Map's own methods, or `delete` on a plain object. Returns the function that stops it.
   */
  watch(watcher: Watcher): () => void {
    return addWatcher(this.handler, watcher);
  }

  untie(): void {
    this.#hash.untie();
  }

  /** Unties the hash, if it was tied for this layer. */
  release(): void {
    this.#release?.();
  }

  /** Lets go of the hash, and throws the error for a layer that cannot stand on it. `reason` follows "which". */
  refuse(layer: object, reason: string): never {
    const error = this.unfit(layer, reason);
    this.release();
    throw error;
  }

  /** The error that `refuse` throws. */
  unfit(layer: object, reason: string): PerltieError {
    return new PerltieError(
      'ERR_BAD_OPTION',
      `${nameOf(layer)} cannot stand on ${nameOf(this.handler)}, which ${reason}`,
    );
  }

  /** @internal The same object: `beneath.hash.clear()` is `beneath.clear()`. */
  get hash(): HashAccess {
    return this;
  }

  /** @internal Does nothing, since `fold` asks the hash. */
  learnCaseFrom(_key: K): void {}

  /** One key at a time. If a step fails, every entry that was touched is put back. */
  #replaceEach(own: K[], pairs: readonly Pair<K, V>[]): void {
    const touched = [...own, ...pairs.map(([key]) => key)];
    const before = new Map(touched.filter((key) => this.holds(key)).map((key) => [key, this.peek(key) as V]));
    try {
      for (const key of own) this.delete(key);
      for (const [key, value] of pairs) this.set(key, value);
    } catch (error) {
      for (const key of touched) if (!before.has(key) && this.holds(key)) this.delete(key);
      for (const [key, value] of before) this.restore(key, value);
      throw error;
    }
  }
}

/** @internal Another name for Beneath. */
export type HashAccess = Beneath;

/**
 * @internal Opens what is given as a place to keep entries. Here, unlike in the hash functions, an object literal with
 * FETCH, or with `get`, `set` and `has`, is taken for a handler or a Map.
 */
export function accessTo(place: object): HashAccess {
  checkHash(place);
  const handler = !kindOf(place) && isLiteral(place) && handlerByMethods(place);
  return new Beneath(handler ? new HashBinding(handler, handler) : keep(contentsBindingOf(place)));
}

/** @internal Ties a new hash that has no property syntax, and so needs no Proxy. */
export function accessToNew(Handler: unknown, args: unknown[]): HashAccess {
  const binding = new HashBinding({});
  binding.tie(Handler, args);
  return new Beneath(binding);
}

/** @internal What `accessTo` takes, as a hash with property syntax. A hash or a plain object is that already. */
export function asHash<V = unknown>(place: object): HashOf<V> {
  const { plainObject, handler } = accessTo(place);
  return (plainObject || kindOf(place) ? place : createHash(handler, handler).facade) as HashOf<V>;
}
