import type { Key } from '../types';

/** Is told of a key that is being deleted, or with no key, that the hash is being cleared. */
export type Watcher = (key?: Key) => void;

interface Watched {
  watchers: Set<Watcher>;
  stop: (() => void) | undefined;
}

/** By handler, since several hashes may have the same one. It is made when it is first needed. */
let watched: WeakMap<object, Watched> | undefined;

/** Returns the function that removes the watcher. `start` runs for a handler's first, and what it gives after its last. */
export function addWatcher(handler: object, watcher: Watcher, start: () => (() => void) | undefined): () => void {
  const all = (watched ??= new WeakMap());
  const entry = all.get(handler) ?? { watchers: new Set(), stop: start() };
  all.set(handler, entry);
  entry.watchers.add(watcher);
  return () => {
    if (!entry.watchers.delete(watcher) || entry.watchers.size > 0) return;
    all.delete(handler);
    entry.stop?.();
  };
}

export const tellWatchers = (handler: object, key?: Key): void =>
  watched?.get(handler)?.watchers.forEach((watcher) => watcher(key));

/** Makes an object call `before` ahead of one of its methods, until the function that this returns is called. */
export function intercept(object: object, name: string, before: (first: unknown) => void): () => void {
  const method: unknown = Reflect.get(object, name);
  if (typeof method !== 'function') return () => {};
  const own = Object.getOwnPropertyDescriptor(object, name);
  function value(this: unknown, ...args: unknown[]): unknown {
    before(args[0]);
    return Reflect.apply(method as () => unknown, this, args);
  }
  Reflect.defineProperty(object, name, { value, configurable: true, writable: true });
  return () => {
    if (own) Reflect.defineProperty(object, name, own);
    else Reflect.deleteProperty(object, name);
  };
}
