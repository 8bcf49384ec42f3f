import { byBytes, type Compare } from '../key-order';
import { nameOf, type Values, valuesIn } from './entry-record';
import { byKey, bySerial, type Listed } from './hash-reader';
import { olderHashIn, olderKeys, olderValue } from './older-hash';
import type { ReadableRecords } from './records';

export type Entry = [key: string, values: Values];

/** How many keys are read at a time. No cursor is left open while the caller has an entry. */
const BATCH = { backward: false, size: 1000 };

/** Every entry of a hash of any version, oldest first or in the order of `compare`. */
export function* entriesIn(records: ReadableRecords, compare?: Compare): Generator<Entry, void> {
  const older = olderHashIn(records);
  if (!older && compare === byBytes) {
    for (const { key, values } of inBatches((last) => byKey(records, last?.key, BATCH))) yield [key, values!];
    return;
  }
  const keys = older ? olderKeys(older) : keysIn(records);
  for (const key of compare ? [...keys].sort(compare) : keys) {
    const name = nameOf(key);
    yield [key, older ? olderValue(older, key) : valuesIn(name, records.get(name)!)];
  }
}

function* keysIn(records: ReadableRecords): Generator<string> {
  for (const { key } of inBatches((last) => bySerial(records, last ? last.serial + 1 : 0, BATCH))) yield key;
}

function* inBatches(listAfter: (last?: Listed) => Listed[]): Generator<Listed> {
  for (let batch = listAfter(); batch.length > 0; batch = listAfter(batch.at(-1))) yield* batch;
}
