import { closeSync } from 'node:fs';
import type { PerlFormat } from '@perltie/shared';
import { decodeText } from '@perltie/text';
import type { Notes } from '../notes';
import { looksFrozen } from '../storable/header';
import { checkPages } from './berkeley';
import { valueOf } from './mldbm';
import { copyRecords, type DbmRecord, recordsIn } from './records';
import { checkSdbmSize } from './sdbm';

interface Settings {
  values: 'auto' | 'text' | 'thaw';
  stripNul: boolean;
}

/** The entries of a DBM file, in its own order. */
export function* dbmEntries(format: PerlFormat, settings: Settings, notes: Notes): Generator<[string, unknown]> {
  const { values, stripNul } = settings;
  if (format.module === 'SDBM_File') checkSdbmSize(format.path);
  const countInHeader = format.module === 'DB_File' ? checkPages(format.path) : undefined;
  const copy = copyRecords(format);
  try {
    const records = () => (stripNul ? withoutNuls(recordsIn(copy)) : recordsIn(copy));
    // MLDBM with Storable freezes every value. Where only some look frozen, that may be chance.
    const thaws = values === 'thaw' || (values === 'auto' && isTrueOfAll(records(), ([, value]) => looksFrozen(value)));
    if (!stripNul && isTrueOfAll(records(), ([key]) => endsInNul(key))) {
      notes.add('Every key ends in a NUL byte, as C writes them, and the NULs were kept');
    }
    let count = 0;
    for (const [keyBytes, bytes] of records()) {
      count++;
      const key = decodeText(keyBytes);
      yield [key, values === 'text' ? decodeText(bytes) : valueOf(key, bytes, thaws, notes)];
    }
    // This cannot be an error, since Berkeley DB starts its count at the size that a program says it expects.
    if (countInHeader !== undefined && count < countInHeader) {
      notes.add(
        `The header counts ${countInHeader} records, and ${count} were found: unless the file was made with nelem, it is damaged`,
      );
    }
  } finally {
    closeSync(copy);
  }
}

/** False if there are no records. */
function isTrueOfAll(records: Iterable<DbmRecord>, test: (record: DbmRecord) => boolean): boolean {
  let isAny = false;
  for (const record of records) {
    if (!test(record)) return false;
    isAny = true;
  }
  return isAny;
}

function* withoutNuls(records: Iterable<DbmRecord>): Generator<DbmRecord> {
  for (const [key, value] of records) yield [withoutNul(key), withoutNul(value)];
}

function withoutNul(bytes: Buffer): Buffer {
  return endsInNul(bytes) ? bytes.subarray(0, -1) : bytes;
}

function endsInNul(bytes: Buffer): boolean {
  return bytes.at(-1) === 0;
}
