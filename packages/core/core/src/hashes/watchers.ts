import type { Key } from '../types';

/** Is told of a key that is being deleted, or with no key, that the hash is being cleared. */
export type Watcher = (key?: Key) => void;

/** The watchers of each handler, since several hashes may share one. The table is made when it is first needed. */
let watchersOf: WeakMap<object, Set<Watcher>> | undefined;

/** Returns the function that removes the watcher. */
export function addWatcher(handler: object, watcher: Watcher): () => void {
  watchersOf ??= new WeakMap();
  const watchers = watchersOf.get(handler) ?? new Set();
  watchersOf.set(handler, watchers.add(watcher));
  return () => void watchers.delete(watcher);
}

export function tellWatchers(handler: object, key?: Key): void {
  watchersOf?.get(handler)?.forEach((watcher) => watcher(key));
}
