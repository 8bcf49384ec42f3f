// The hash of a DBFile or a DBM file, from version 3 on. Each key has one record, and these sort as the keys' bytes do.
// Pages of keys keep the order of first storing.
import { byBytes } from '../key-order';
import { ENTRY, hasDigest, keyIn, nameOf, PLAIN_LENGTH, serialIn, type Values, valuesIn } from './entry-record';
import { parseRecord, type ReadableRecords } from './records';

/** What the hash holds as a whole. */
export interface Totals {
  /** The number of keys. */
  keys: number;
  /** The number of values, which is greater if there are duplicates. */
  values: number;
  nextSerial: number;
  /** Whether storing under a key adds a value, as with DB_File's R_DUP. */
  duplicates: boolean;
}

/** The keys of `PAGE_SIZE` serials. A deleted key leaves null, and one whose record has a digest is given by its name. */
export type Page = (string | [name: string] | null)[];

export const PAGE_SIZE = 16;
/** This sorts just after the last page, so that a new key changes one leaf of LMDB's tree for both. */
export const TOTALS = 'q';

export const ALL_ENTRIES = { start: ENTRY, end: 'l' };
const BEFORE_ENTRIES = 'j';
export const ALL_PAGES = { start: 'p', end: TOTALS };

/** A key as a listing gives it. The listing by bytes gives its values too. */
export interface Listed {
  key: string;
  serial: number;
  values: Values | undefined;
}

export function pageNameOf(serial: number): string {
  return `p${Math.floor(serial / PAGE_SIZE)
    .toString(16)
    .padStart(11, '0')}`;
}

export function totalsIn(records: ReadableRecords): Totals {
  const record = records.get(TOTALS);
  return record ? parseRecord<Totals>(record) : { keys: 0, values: 0, nextSerial: 0, duplicates: false };
}

/** A key's place in the order of first storing. */
export function serialOf(records: ReadableRecords, key: string): number | undefined {
  const record = records.get(nameOf(key));
  return record && serialIn(record);
}

/** Which way a listing goes, and about how many keys are wanted. A batch is empty only if there are none. */
export interface Batch {
  backward: boolean;
  size: number;
}

/** A batch stops at about this many bytes, so that it stays small when the values are large. */
const BATCH_BYTES = 2 ** 20;

/** Some keys in the order of first storing, from the serial `from` on, or from there back. */
export function bySerial(records: ReadableRecords, from: number, { backward, size }: Batch): Listed[] {
  if (from < 0) return [];
  const found: { item: string | [name: string]; serial: number }[] = [];
  const pages = { start: pageNameOf(from), end: backward ? ALL_PAGES.start : ALL_PAGES.end, reverse: backward };
  records.visit(pages, (pageName, record) => {
    const page = parseRecord<Page>(record);
    const first = parseInt(pageName.slice(1), 16) * PAGE_SIZE;
    for (let step = 0; step < page.length && found.length < size; step++) {
      const serial = first + (backward ? page.length - 1 - step : step);
      const item = page[serial - first];
      if (item !== null && (backward ? serial <= from : serial >= from)) found.push({ item, serial });
    }
    return found.length < size;
  });
  return found.map(({ item, serial }) => {
    return { key: typeof item === 'string' ? item : keyIn(item[0], records.get(item[0])!), serial, values: undefined };
  });
}

/** Every key, in the order of first storing. */
export function allKeysIn(records: ReadableRecords): string[] {
  return bySerial(records, 0, { backward: false, size: Infinity }).map(({ key }) => key);
}

/** Some entries in the order of their keys' bytes, that come after `from` or before it. With no `from`, from that end. */
export function byKey(records: ReadableRecords, from: string | undefined, batch: Batch, inclusive = false): Listed[] {
  const { backward, size } = batch;
  const fromName = from === undefined ? (backward ? ALL_ENTRIES.end : ALL_ENTRIES.start) : nameOf(from);
  const skipped = from === undefined || inclusive ? undefined : fromName;
  const start = hasDigest(fromName) ? stemOf(fromName) + (backward ? '\xff' : '\0') : fromName;
  const entries: Listed[] = [];
  let bytes = 0;
  // Names that differ only in their digests are in no order. So a batch takes all that have one stem, and is then sorted.
  let stem: string | undefined;
  let isSorted = true;
  const isFull = () => entries.length >= size || bytes > BATCH_BYTES;
  const order = (a: string, b: string) => (backward ? byBytes(b, a) : byBytes(a, b));

  records.visit({ start, end: backward ? BEFORE_ENTRIES : ALL_ENTRIES.end, reverse: backward }, (name, record) => {
    if (isFull() && stemOf(name) !== stem) return false;
    if (name === skipped) return true;
    const key = keyIn(name, record);
    stem = hasDigest(name) ? stemOf(name) : undefined;
    if (stem !== undefined && from !== undefined && order(key, from) < 0) return true;
    isSorted &&= stem === undefined;
    entries.push({ key, serial: serialIn(record), values: valuesIn(name, record) });
    bytes += record.length;
    return stem !== undefined || !isFull();
  });
  return isSorted ? entries : entries.sort((a, b) => order(a.key, b.key));
}

/** Roughly the bytes of memory that values take. */
export function weightOf(values: Values): number {
  if (typeof values === 'string') return values.length;
  return Array.isArray(values) ? values.reduce((sum, value) => sum + 32 + weightOf(value), 0) : 100 + values.length;
}

function stemOf(name: string): string {
  return name.slice(0, PLAIN_LENGTH);
}
