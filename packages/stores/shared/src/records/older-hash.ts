// Before version 3, a DBFile kept its hash as the namespace with the empty name.
import { asBuffer } from '../values';
import { changeHash } from './hash-writer';
import { NamespaceTable } from './namespace-table';
import { accessTo, copyOf, HASH_VERSION, raiseVersion, type ReadableRecords, type Records, versionIn } from './records';

const BATCH = 1000;

/** The hash, if the file is of version 1 or 2. */
export function olderHashIn(records: ReadableRecords): NamespaceTable | undefined {
  return versionIn(records) < HASH_VERSION ? new NamespaceTable(accessTo(records), '') : undefined;
}

/** The keys of an older hash, oldest first. No cursor is open between one and the next. */
export function* olderKeys(older: NamespaceTable): Generator<string> {
  for (
    let batch = older.keysFrom(0, BATCH);
    batch.length > 0;
    batch = older.keysFrom(batch.at(-1)!.serial + 1, BATCH)
  ) {
    for (const { key } of batch) yield key;
  }
}

export function olderValue(older: NamespaceTable, key: string): Buffer {
  return copyOf(asBuffer(older.get(key)!));
}

/** Writes an older hash's entries to `target`, in the records of version 3, and returns `target`. */
export function copyOlderHash<T extends Records>(older: NamespaceTable, target: T): T {
  changeHash(target, (hash) => {
    for (const key of olderKeys(older)) hash.set(key, olderValue(older, key));
  });
  return target;
}

/** Brings a file to version 3, if it is older. */
export function upgrade(records: Records): void {
  const older = olderHashIn(records);
  if (!older) return;
  copyOlderHash(older, records);
  older.clear();
  raiseVersion(records, HASH_VERSION);
}
