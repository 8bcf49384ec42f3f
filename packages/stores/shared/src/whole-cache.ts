import { PerltieError, show } from '@perltie/core';
import { namespacesOf } from './notes';
import type { Store, Table, Volume } from './store';
import { decodeCached } from './values';

/** All that one cache holds. */
export interface CacheContents {
  key: string;
  size: number;
  entries: { namespace: string; key: string; size: number; value: unknown }[];
}

/** @internal */
export function requireCache(store: Store, key: string): void {
  if (!store.has(key)) throw new PerltieError('ERR_NO_SUCH_STORE', `There is no cache with the key ${show(key)}`);
}

/** @internal */
export function readCache(store: Store, key: string): CacheContents {
  requireCache(store, key);
  const entries = withVolume(store, key, (volume) => namespacesOf(volume).flatMap((name) => entriesOf(volume, name)));
  return { key, size: sizeOfCache(store, key), entries: entries ?? [] };
}

/** @internal */
export function removeCache(store: Store, key: string): void {
  withVolume(store, key, (volume) => volume.remove());
}

/** @internal */
export function purgeCache(store: Store, key: string): number {
  return sumOverTables(store, key, (table) => table.purge());
}

/** @internal */
export function sizeOfCache(store: Store, key: string): number {
  return sumOverTables(store, key, (table) => table.size());
}

function entriesOf(volume: Volume, namespace: string): CacheContents['entries'] {
  const table = volume.table(namespace);
  return table.keys().flatMap((key) => {
    const bytes = table.get(key);
    const hit = decodeCached(key, bytes);
    return hit ? { namespace, key, size: bytes!.length, value: hit.value } : [];
  });
}

function sumOverTables(store: Store, key: string, measure: (table: Table) => number): number {
  const sum = (volume: Volume) => namespacesOf(volume).reduce((total, name) => total + measure(volume.table(name)), 0);
  return withVolume(store, key, sum) ?? 0;
}

/** Does nothing if there is no such cache, since opening would make one. */
function withVolume<R>(store: Store, key: string, use: (volume: Volume) => R): R | undefined {
  if (!store.has(key)) return undefined;
  const volume = store.open(key);
  try {
    return use(volume);
  } finally {
    volume.close();
  }
}
