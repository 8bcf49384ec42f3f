import { setImmediate } from 'node:timers/promises';
import { PerltieError, show } from '@perltie/core';
import type { DBFile } from '@perltie/shared';
import type { Progress } from './progress';

type Entry = [key: string, value: unknown];

/** Entries, in parts that can each be read without waiting, as a transaction needs. */
export type Parts = Iterable<Iterable<Entry>> | AsyncIterable<Iterable<Entry>>;

/** What may be done about a key that comes twice. */
export const DUPLICATES = ['refuse', 'first', 'last', 'list'] as const;
type Duplicates = (typeof DUPLICATES)[number];

/** A transaction holds its changes in memory, and a signal waits for it to end. */
const TRANSACTION_MS = 250;

/** Stores the entries, and gives the number of keys. */
export async function fill(store: DBFile, parts: Parts, duplicates: Duplicates, progress: Progress): Promise<number> {
  let count = 0;

  /** Stores entries for a while, and says whether there may be more. */
  function storeSome(entries: Iterator<Entry>): boolean {
    const deadline = performance.now() + TRANSACTION_MS;
    do {
      const next = entries.next();
      if (next.done) return false;
      const [key, value] = next.value;
      if (store.EXISTS(key)) {
        storeDuplicate(store, key, value, duplicates);
      } else {
        store.STORE(key, value);
        count++;
      }
    } while (performance.now() < deadline);
    return true;
  }

  progress.show(count);
  for await (const part of parts) {
    const entries = duplicates === 'list' ? inLists(part) : part[Symbol.iterator]();
    try {
      for (let isMore = true; isMore;) {
        isMore = store.transaction(() => storeSome(entries));
        progress.show(count);
        await setImmediate();
      }
    } finally {
      entries.return?.();
    }
  }
  return count;
}

function storeDuplicate(store: DBFile, key: string, value: unknown, duplicates: Duplicates): void {
  if (duplicates === 'last') store.STORE(key, value);
  if (duplicates === 'list') store.STORE(key, (store.FETCH(key) as unknown[]).concat(value));
  if (duplicates === 'refuse') {
    const remedy = '--duplicates list keeps every value, and first or last keeps one';
    throw new PerltieError('ERR_DUPLICATE_KEY', `The key ${show(key)} comes more than once; ${remedy}`);
  }
}

/** Gathers the values of neighbours that have one key. A BTREE's duplicates are neighbours, so each list is stored once. */
function* inLists(entries: Iterable<Entry>): Iterator<Entry> {
  let list: [key: string, values: unknown[]] | undefined;
  for (const [key, value] of entries) {
    if (list?.[0] === key) {
      list[1].push(value);
      continue;
    }
    if (list) yield list;
    list = [key, [value]];
  }
  if (list) yield list;
}
