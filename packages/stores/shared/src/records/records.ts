// A file is a set of records, in the order of their keys. A record's key is a string with one character for each byte.
import { createHash } from 'node:crypto';

/** The keys from `start` to just before `end`. With `reverse`, `start` is the greater of the two. */
export interface Range {
  start: string;
  end: string;
  reverse?: boolean;
  limit?: number | undefined;
}

export interface KeyedRecord {
  key: string;
  value: Buffer;
}

/** Takes one record of a range, and says whether it wants the next. It may read no other record. */
export type Visitor = (key: string, value: Buffer) => boolean;

/**
 * The records as one read sees them. Their bytes are lent until the next record is read, in a long Buffer whose `length`
 * is set for the occasion. So a method that takes an end has to be given one, and `copy` cannot be used.
 */
export interface ReadableRecords {
  get(key: string): Buffer | undefined;
  range(range: Range): Iterable<KeyedRecord>;
  /** A quicker `range`, with no `limit`. */
  visit(range: Range, visitor: Visitor): void;
}

/** The records as one transaction sees them. */
export interface Records extends ReadableRecords {
  count(range: Range): number;
  put(key: string, value: Buffer): void;
  delete(key: string): void;
  deleteRange(range: Range): void;
}

/** The ways to get at a file's records. */
export interface RecordAccess {
  read<R>(body: (records: Records) => R): R;
  /** `read`, for a body that gives `undefined` if it finds nothing. */
  find<R>(body: (records: Records) => R | undefined): R | undefined;
  write<R>(body: (records: Records) => R): R;
}

/** The record that makes an LMDB file a store. It sorts before every other, and holds the format's version. */
export const FORMAT_KEY = '!perltie';

/** The first version in which a DBFile's hash has records of its own, and is not a namespace. */
export const HASH_VERSION = 3;

/** Access to records that are at hand already. Writing to those that are only readable is the caller's mistake. */
export function accessTo(records: ReadableRecords): RecordAccess {
  const run = <R>(body: (records: Records) => R) => body(records as Records);
  return { read: run, find: run, write: run };
}

export function visitEach(records: Iterable<KeyedRecord>, visitor: Visitor): void {
  for (const { key, value } of records) if (!visitor(key, value)) return;
}

export function versionIn(records: ReadableRecords): number {
  const record = records.get(FORMAT_KEY)!;
  // Every access to a DBFile asks this, and making a string takes as long as finding the record.
  return record.length === 1 ? record[0] - 0x30 : Number(record.toString('latin1', 0, record.length));
}

/** Keeps out the releases that cannot read this version of the format. */
export function raiseVersion(records: Records, version: number): void {
  if (version > 1 && versionIn(records) < version) records.put(FORMAT_KEY, jsonRecord(version));
}

/** Leaves an empty store. Any release can read an empty cache. */
export function formatBlank(records: Records & { clear(): void }, isCache: boolean): void {
  records.clear();
  records.put(FORMAT_KEY, jsonRecord(isCache ? 1 : HASH_VERSION));
}

export function jsonRecord(value: unknown): Buffer {
  return Buffer.from(JSON.stringify(value));
}

export function parseRecord<T>(record: Buffer): T {
  return JSON.parse(record.toString('utf8', 0, record.length)) as T;
}

/** Some of a lent record's bytes, to keep. */
export function copyOf(record: Buffer, start = 0, end = record.length): Buffer {
  const copy = Buffer.allocUnsafe(end - start);
  copy.set(record.subarray(start, end));
  return copy;
}

/** The SHA-256 of a quoted text, in hexadecimal. */
export function digest(text: string): string {
  return createHash('sha256').update(JSON.stringify(text)).digest('hex');
}
