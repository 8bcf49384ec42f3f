import { closeSync } from 'node:fs';
import type { PerlFormat } from '@perltie/shared/internal';
import type { Decode } from '../decoder';
import type { Notes } from '../notes';
import { looksFrozen } from '../storable/header';
import { checkPages } from './berkeley';
import { valueOf } from './mldbm';
import { copyRecords, type DbmRecord, recordsIn } from './records';
import { checkSdbmSize } from './sdbm';

const NUL_NOTE = 'A key or value ends in a NUL byte, as C writes it, and kept it; --strip-nul takes it off';

interface Settings {
  values: 'auto' | 'text' | 'thaw';
  stripNul: boolean;
  decode: Decode;
}

/** The entries of a DBM file, in its own order. */
export function* dbmEntries(format: PerlFormat, settings: Settings, notes: Notes): Generator<[string, unknown]> {
  const { values, stripNul, decode } = settings;
  if (format.module === 'SDBM_File') checkSdbmSize(format.path);
  const countInHeader = format.module === 'DB_File' ? checkPages(format.path) : undefined;
  const copy = copyRecords(format);
  try {
    const records = () => (stripNul ? withoutNuls(recordsIn(copy)) : recordsIn(copy));
    // MLDBM with Storable freezes every value. Where only some look frozen, that may be chance.
    const thaws = values === 'thaw' || (values === 'auto' && isTrueOfAll(records(), ([, value]) => looksFrozen(value)));
    let count = 0;
    for (const [keyBytes, bytes] of records()) {
      count++;
      const key = decode(keyBytes);
      const value = values === 'text' ? decode(bytes) : valueOf(key, bytes, { thaws, decode, notes });
      if (isFromC(key) || isFromC(value)) notes.add(NUL_NOTE, key);
      yield [key, value];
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
  return bytes.at(-1) === 0 ? bytes.subarray(0, -1) : bytes;
}

/** Whether a text's only NUL is at its end. */
function isFromC(text: unknown): boolean {
  return typeof text === 'string' && text.endsWith('\0') && text.indexOf('\0') === text.length - 1;
}
