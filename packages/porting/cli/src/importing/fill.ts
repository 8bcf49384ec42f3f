import { setImmediate } from 'node:timers/promises';
import { PerltieError, show } from '@perltie/core';
import type { StoreLoader } from '@perltie/shared/internal';
import { bytesOf } from '@perltie/text/internal';
import type { Entry } from '../json-lines/line';
import { KeyFilter } from './key-filter';
import type { Progress } from './progress';

/** What may be done about a key that comes twice. */
export const DUPLICATES = ['keep', 'refuse', 'first', 'last', 'list'] as const;
type Rule = (typeof DUPLICATES)[number];

/** What was stored. */
export interface Tally {
  keys: number;
  /** The values beyond the first of each key. */
  duplicates: number;
  hasStructures: boolean;
  isInByteOrder: boolean;
}

/** A signal is handled, and progress is shown, after this many entries. */
const ENTRIES_A_TURN = 5000;

/** Stores the entries. With no rule, a key may come again only in an entry that says that it does. */
export async function fill(
  store: StoreLoader,
  entries: Iterable<Entry>,
  rule: Rule | undefined,
  progress: Progress,
): Promise<Tally> {
  const tally = { keys: 0, duplicates: 0, hasStructures: false, isInByteOrder: true };
  const filter = new KeyFilter();
  let lastKey = '';
  let count = 0;
  for (const [key, value, isDuplicate] of rule === 'list' ? inLists(entries) : entries) {
    if (filter.mayHaveSeen(key) && store.has(key)) {
      const applied = rule ?? (isDuplicate ? 'keep' : 'refuse');
      storeAgain(store, key, value, applied);
      if (applied === 'keep') tally.duplicates++;
    } else {
      store.set(key, value);
      tally.keys++;
    }
    tally.hasStructures ||= typeof value === 'object';
    tally.isInByteOrder &&= bytesOf(lastKey) <= bytesOf(key);
    lastKey = key;
    if (++count % ENTRIES_A_TURN > 0) continue;
    progress.show(tally.keys);
    await setImmediate();
  }
  return tally;
}

function storeAgain(store: StoreLoader, key: string, value: unknown, rule: Rule): void {
  if (rule === 'keep') store.add(key, value);
  if (rule === 'last') store.set(key, value);
  if (rule === 'list') store.set(key, (store.get(key) as unknown[]).concat(value));
  if (rule === 'refuse') {
    const remedy = '--duplicates keep or list keeps every value, and first or last keeps one';
    throw new PerltieError('ERR_DUPLICATE_KEY', `The key ${show(key)} comes more than once; ${remedy}`);
  }
}

/** Gathers the values of neighbours that have one key. A BTREE's duplicates are neighbours, so each list is stored once. */
function* inLists(entries: Iterable<Entry>): Iterable<Entry> {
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
