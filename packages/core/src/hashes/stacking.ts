// For handlers that keep their entries in another hash.
import { kindOf } from '../registry';
import { checkHash, contentsBindingOf } from './binding';
import { handlerByMethods, isLiteral } from './recognition';
import { createHashOver } from './traps';
import type { HashHandler, HashOf } from './types';
import type { Watcher } from './watchers';

/**
 * What is given as a place to keep entries, as a hash with property syntax. A hash or a plain object is that already.
 * Here an object literal with FETCH, or with `get`, `set` and `has`, is taken for a handler or a Map too.
 */
export function asHash<V = unknown>(place: object): HashOf<V> {
  checkHash(place);
  const handler = kindOf(place) ? undefined : handlerByMethods(place);
  if (!handler) return place as HashOf<V>;
  // The hash functions may have a handler for this Map already, and watchers go by handler.
  return createHashOver(isLiteral(place) ? handler : handlerOf(place)).facade as HashOf<V>;
}

/** The handler that the operations on a hash go to. Unlike `tied`, it gives one for every hash. */
export function handlerOf(hash: object): HashHandler {
  return contentsBindingOf(hash).handler;
}

/**
 * Calls `watcher` before each delete from a hash, with the key, and before each clear or `assign`, with none. It cannot
 * see a call of the handler's own DELETE, or `delete` on a plain object. Returns the function that stops it.
 */
export function watchDeletes(hash: object, watcher: Watcher): () => void {
  return contentsBindingOf(hash).watch(watcher);
}
