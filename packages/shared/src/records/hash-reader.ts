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

export const PAGE_SIZE = 32;
/** This sorts just after the last page, so that a new key changes one leaf of LMDB's tree for both. */
export const TOTALS = 'q';

export const ALL_ENTRIES = { start: ENTRY, end: 'l' };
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

/** The keys in the order of first storing, from the serial `from` on, or from there back. */
export function* bySerial(records: ReadableRecords, from: number, backward = false): Generator<Listed> {
  if (from < 0) return;
  const pages = { start: pageNameOf(from), end: backward ? ALL_PAGES.start : ALL_PAGES.end, reverse: backward };
  for (const { key: pageName, value } of records.range(pages)) {
    const page = parseRecord<Page>(value);
    const first = parseInt(pageName.slice(1), 16) * PAGE_SIZE;
    for (let step = 0; step < page.length; step++) {
      const serial = first + (backward ? page.length - 1 - step : step);
      const item = page[serial - first];
      if (item === null || (backward ? serial > from : serial < from)) continue;
      yield { key: typeof item === 'string' ? item : keyIn(item[0], records.get(item[0])!), serial, values: undefined };
    }
  }
}

/** The entries in the order of their keys' bytes, that come after `from` or before it. With no `from`, all of them. */
export function* byKey(
  records: ReadableRecords,
  from?: string,
  backward = false,
  inclusive = false,
): Generator<Listed> {
  const fromName = from === undefined ? undefined : nameOf(from);
  const direction = backward ? -1 : 1;
  // Keys that differ only in their digests are in no order. So they are gathered and sorted.
  let alike: Listed[] = [];
  let alikeStem = '';
  function takeAlike(): Listed[] {
    const sorted = alike.sort((a, b) => direction * byBytes(a.key, b.key));
    alike = [];
    if (!fromName || !hasDigest(fromName) || stemOf(fromName) !== alikeStem) return sorted;
    return sorted.filter(({ key }) => (key === from ? inclusive : direction * byBytes(key, from!) > 0));
  }

  const [first, end] = backward ? [ALL_ENTRIES.end, 'j'] : [ALL_ENTRIES.start, ALL_ENTRIES.end];
  const start = fromName && hasDigest(fromName) ? stemOf(fromName) + (backward ? '\xff' : '\0') : (fromName ?? first);
  for (const { key: name, value: record } of records.range({ start, end, reverse: backward })) {
    const entry = { key: keyIn(name, record), serial: serialIn(record), values: valuesIn(name, record) };
    if (alike.length > 0 && !(hasDigest(name) && stemOf(name) === alikeStem)) yield* takeAlike();
    if (hasDigest(name)) {
      alike.push(entry);
      alikeStem = stemOf(name);
    } else if (inclusive || name !== fromName) yield entry;
  }
  yield* takeAlike();
}

/** A batch stops at about this many bytes, so that it stays small when the values are large. */
const BATCH_BYTES = 2 ** 20;

/** The first `most` of a listing, or fewer if they are large. It is empty only if the listing is. */
export function batchOf<T extends Listed>(listing: Iterable<T>, most: number): T[] {
  const batch = [];
  let bytes = 0;
  for (const entry of listing) {
    bytes += entry.key.length + (entry.values === undefined ? 0 : weightOf(entry.values));
    if (batch.push(entry) === most || bytes > BATCH_BYTES) break;
  }
  return batch;
}

/** Roughly the bytes of memory that values take. */
export function weightOf(values: Values): number {
  if (typeof values === 'string') return values.length;
  return Array.isArray(values) ? values.reduce((sum, value) => sum + 32 + weightOf(value), 0) : 100 + values.length;
}

function stemOf(name: string): string {
  return name.slice(0, PLAIN_LENGTH);
}
