// The record of one key of a hash, as docs/stored-format.md gives it.
import { bytesOf, isAscii, mended, textOf } from '@perltie/text/internal';
import { type Packed, TEXT } from '../values';
import { copyOf, digest } from './records';

/** What a key has: one value, or in a file with duplicates a list of two or more. */
export type Values = Packed | Packed[];

/** The letter that begins the key of every entry's record. */
export const ENTRY = 'k';
/** A record's key is at most this long, unless it ends in a digest. */
export const PLAIN_LENGTH = 961;

const SERIAL_BYTES = 6;
const LENGTH_BYTES = 4;
/** In place of a value's first byte, this says that a count and that many values follow, each after its length. */
const LIST = 0x6c;

/**
 * The key of an entry's record, which sorts as the bytes of the entry's key do. If there are too many of those for LMDB, or
 * another string has the same ones, it ends in a digest, and the record spells the key out.
 */
export function nameOf(key: string): string {
  if (key.length < PLAIN_LENGTH && isAscii(key)) return ENTRY + key;
  const name = ENTRY + bytesOf(key);
  if (name.length <= PLAIN_LENGTH && mended(key) === key) return name;
  return name.slice(0, PLAIN_LENGTH).padEnd(PLAIN_LENGTH, '\0') + digest(key);
}

export function hasDigest(name: string): boolean {
  return name.length > PLAIN_LENGTH;
}

export function keyIn(name: string, record: Buffer): string {
  if (!hasDigest(name)) return textOf(name.slice(ENTRY.length));
  return JSON.parse(record.toString('utf8', SERIAL_BYTES + LENGTH_BYTES, startOfValues(name, record))) as string;
}

/** The entry's place in the order of first storing. */
export function serialIn(record: Buffer): number {
  return record.readUIntLE(0, SERIAL_BYTES);
}

export function countIn(name: string, record: Buffer): number {
  const start = startOfValues(name, record);
  return record[start] === LIST ? record.readUInt32LE(start + 1) : 1;
}

/** The bytes of the first value, which are lent as the record's are. */
export function firstBytesIn(name: string, record: Buffer): Buffer {
  const start = startOfValues(name, record);
  if (record[start] !== LIST) return record.subarray(start, record.length);
  const first = start + 1 + 2 * LENGTH_BYTES;
  return record.subarray(first, first + record.readUInt32LE(first - LENGTH_BYTES));
}

/** The values, or only as many of them as `most`. */
export function valuesIn(name: string, record: Buffer, most = Infinity): Values {
  const start = startOfValues(name, record);
  if (record[start] !== LIST) return packedIn(record, start, record.length);
  const values = [];
  for (let at = start + 1 + LENGTH_BYTES; at < record.length && values.length < most;) {
    const end = at + LENGTH_BYTES + record.readUInt32LE(at);
    values.push(packedIn(record, at + LENGTH_BYTES, end));
    at = end;
  }
  return values.length === 1 ? values[0] : values;
}

export function entryRecord(name: string, key: string, serial: number, values: Values): Buffer {
  const quoted = hasDigest(name) ? JSON.stringify(key) : '';
  const start = SERIAL_BYTES + (quoted ? LENGTH_BYTES + Buffer.byteLength(quoted) : 0);
  const isList = Array.isArray(values);
  const record = Buffer.allocUnsafe(start + (isList ? 1 + LENGTH_BYTES + sizeOfItems(values) : sizeOf(values)));
  record.writeUIntLE(serial, 0, SERIAL_BYTES);
  if (quoted) record.writeUInt32LE(record.write(quoted, SERIAL_BYTES + LENGTH_BYTES), SERIAL_BYTES);
  if (isList) {
    record[start] = LIST;
    writeItems(record, record.writeUInt32LE(values.length, start + 1), values);
  } else writeValue(record, start, values);
  return record;
}

/** A record with more values after those that it has. A long list is copied, but not taken apart. */
export function extendedRecord(name: string, key: string, old: Buffer, more: Packed[]): Buffer {
  const count = countIn(name, old);
  if (count === 1) return entryRecord(name, key, serialIn(old), [valuesIn(name, old) as Packed, ...more]);
  const record = Buffer.allocUnsafe(old.length + sizeOfItems(more));
  record.set(old.subarray(0, old.length));
  writeItems(record, old.length, more);
  record.writeUInt32LE(count + more.length, startOfValues(name, record) + 1);
  return record;
}

function startOfValues(name: string, record: Buffer): number {
  return hasDigest(name) ? SERIAL_BYTES + LENGTH_BYTES + record.readUInt32LE(SERIAL_BYTES) : SERIAL_BYTES;
}

function packedIn(record: Buffer, start: number, end: number): Packed {
  return record[start] === TEXT ? record.toString('utf8', start + 1, end) : copyOf(record, start, end);
}

function sizeOf(value: Packed): number {
  return typeof value === 'string' ? 1 + Buffer.byteLength(value) : value.length;
}

function sizeOfItems(values: Packed[]): number {
  return values.reduce((size, value) => size + LENGTH_BYTES + sizeOf(value), 0);
}

/** Gives the number of bytes written. */
function writeValue(record: Buffer, start: number, value: Packed): number {
  if (typeof value !== 'string') return value.copy(record, start);
  record[start] = TEXT;
  return 1 + record.write(value, start + 1);
}

function writeItems(record: Buffer, start: number, values: Packed[]): void {
  let at = start;
  for (const value of values) {
    const size = writeValue(record, at + LENGTH_BYTES, value);
    at = record.writeUInt32LE(size, at) + size;
  }
}
