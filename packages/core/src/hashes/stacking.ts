// For handlers that keep their entries in another hash.
import { checkHash } from '../errors';
import { kindOf } from '../registry';
import type { Key } from '../types';
import { HashBinding } from './binding';
import { contentsBindingOf, keep } from './binding-of';
import { MapHandler } from './map-like';
import { PlainHash } from './plain';
import { handlerByMethods, isLiteral } from './recognition';
import { createHash } from './traps';
import type { HashHandler, HashOf } from './types';
import { addWatcher, type Watcher } from './watchers';
import { assignHash, clearHash, restoreInHash, scalarOfHash } from './whole';

/** The operations of one hash. Each does what the hash function of its name does, without looking the hash up. */
export class HashAccess {
  readonly #hash: HashBinding;

  constructor(hash: HashBinding) {
    this.#hash = hash;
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

  get(key: Key): unknown {
    return this.#hash.get(key);
  }

  set(key: Key, value: unknown): void {
    this.#hash.set(key, value);
  }

  exists(key: Key): boolean {
    return this.#hash.exists(key);
  }

  delete(key: Key): unknown {
    return this.#hash.delete(key);
  }

  peek(key: Key): unknown {
    return this.#hash.peek(key);
  }

  holds(key: Key): boolean {
    return this.#hash.holds(key);
  }

  /** `peekKeys` */
  keys(): Key[] {
    return this.#hash.keys();
  }

  untie(): void {
    this.#hash.untie();
  }

  /** `set`, of a value that `get` gave. */
  restore(key: Key, value: unknown): void {
    restoreInHash(this.#hash, key, value);
  }

  clear(): void {
    clearHash(this.#hash);
  }

  assign(source: object): void {
    assignHash(this.#hash, source);
  }

  scalar(): unknown {
    return scalarOfHash(this.#hash);
  }

  /**
   * Calls `watcher` before each delete, with the key, and before each clear or `assign`, with none. It cannot see a
   * call of the handler's own DELETE, or `delete` on a plain object. Returns the function that stops it.
   */
  watch(watcher: Watcher): () => void {
    const { handler } = this;
    return addWatcher(handler, watcher, () => (handler instanceof MapHandler ? handler.watchMethods() : undefined));
  }
}

/**
 * Opens what is given as a place to keep entries. Here, unlike in the hash functions, an object literal with FETCH, or
 * with `get`, `set` and `has`, is taken for a handler or a Map.
 */
export function accessTo(place: object): HashAccess {
  checkHash(place);
  const handler = !kindOf(place) && isLiteral(place) && handlerByMethods(place);
  return new HashAccess(handler ? new HashBinding(handler, handler) : keep(contentsBindingOf(place)));
}

/** Ties a new hash that has no property syntax, and so needs no Proxy. */
export function accessToNew(Handler: unknown, args: unknown[]): HashAccess {
  const binding = new HashBinding({});
  binding.tie(Handler, args);
  return new HashAccess(binding);
}

/** What `accessTo` takes, as a hash with property syntax. A hash or a plain object is that already. */
export function asHash<V = unknown>(place: object): HashOf<V> {
  const { plainObject, handler } = accessTo(place);
  return (plainObject || kindOf(place) ? place : createHash(handler, handler).facade) as HashOf<V>;
}
