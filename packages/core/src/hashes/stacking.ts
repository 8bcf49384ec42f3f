// For handlers that keep their entries in another hash.
import { kindOf } from '../registry';
import type { Key } from '../types';
import { checkHash, contentsBindingOf, HashBinding } from './binding';
import { PlainHash } from './plain';
import { handlerByMethods, isLiteral } from './recognition';
import { createHashOver } from './traps';
import type { HashHandler, HashOf } from './types';
import type { Watcher } from './watchers';

/** The operations of one hash. Each does what the hash function of its name does, without looking the hash up. */
export interface HashAccess {
  /** Where the operations go. Unlike `tied`, there is one for every hash. */
  readonly handler: HashHandler;
  /** The object, if the hash is a plain one, whose properties a program can change unseen. */
  readonly plainObject: object | undefined;
  get(key: Key): unknown;
  set(key: Key, value: unknown): void;
  exists(key: Key): boolean;
  delete(key: Key): unknown;
  peek(key: Key): unknown;
  holds(key: Key): boolean;
  /** `set`, of a value that `get` gave. */
  restore(key: Key, value: unknown): void;
  clear(): void;
  assign(source: object): void;
  scalar(): unknown;
  /** `peekKeys` */
  keys(): Key[];
  untie(): void;
  /**
   * Calls `watcher` before each delete, with the key, and before each clear or `assign`, with none. It cannot see a
   * call of the handler's own DELETE, or `delete` on a plain object. Returns the function that stops it.
   */
  watch(watcher: Watcher): () => void;
}

/**
 * Opens what is given as a place to keep entries. Here, unlike in the hash functions, an object literal with FETCH, or
 * with `get`, `set` and `has`, is taken for a handler or a Map.
 */
export function accessTo(place: object): HashAccess {
  checkHash(place);
  const handler = !kindOf(place) && isLiteral(place) && handlerByMethods(place);
  return handler ? new HashBinding(handler) : contentsBindingOf(place);
}

/** Ties a new hash that has no property syntax, and so needs no Proxy. */
export function accessToNew(Handler: unknown, args: unknown[]): HashAccess {
  const binding = new HashBinding(new PlainHash({}));
  binding.tie(Handler, args);
  return binding;
}

/** What `accessTo` takes, as a hash with property syntax. A hash or a plain object is that already. */
export function asHash<V = unknown>(place: object): HashOf<V> {
  const { plainObject, handler } = accessTo(place);
  return (plainObject || kindOf(place) ? place : createHashOver(handler).facade) as HashOf<V>;
}
