// The keys and records of a namespace, as docs/stored-format.md gives them.
import { bytesOf } from '@perltie/text/internal';
import { digest, type Range } from './records';

/** An LMDB key holds 1,978 bytes: room for two names of this many UTF-16 units, at 3 bytes each. */
const LONGEST_NAME = 300;
/** Testing for these takes a fraction of the time of `JSON.stringify`, on the path of every read. */
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;
/** This sorts after every character that can follow a prefix. */
const END = '~';
const SERIAL_DIGITS = 14;

/** What the record of an entry begins with. */
export interface Header {
  /** The entry's place in its namespace's order. */
  serial: number;
  expires: number;
}

export const HEADER_BYTES = 16;

/** The record that a namespace has while it holds anything. */
export interface Totals {
  namespace: string;
  count: number;
  size: number;
  nextSerial: number;
}

/** The record that says at which namespace's totals the next sweep for expired entries begins. */
export const SWEEP_KEY = 's';

export const ALL_TOTALS = startingWith('n');

/** The keys of one namespace's records. */
export class Layout {
  readonly totals: string;
  readonly #entries: string;
  readonly #order: string;
  readonly #expiry: string;

  constructor(namespace: string) {
    const name = nameInKey(namespace);
    this.totals = `n${name}`;
    this.#entries = `e${name}`;
    this.#order = `o${name}`;
    this.#expiry = `x${name}`;
  }

  entry(key: string): string {
    return this.#entries + nameInKey(key);
  }

  order({ serial }: Pick<Header, 'serial'>): string {
    return this.#order + serial.toString(16).padStart(SERIAL_DIGITS, '0');
  }

  expiry({ expires, serial }: Header): string {
    return `${this.#expiry}${sortable(expires)}${serial.toString(16)}`;
  }

  /** The keys, oldest first. */
  inOrder(): Range {
    return startingWith(this.#order);
  }

  /** The keys that have expired by `now`. */
  expired(now: number): Range {
    return { start: this.#expiry, end: this.#expiry + sortable(now) + END };
  }

  /** Every record but the totals. */
  all(): Range[] {
    return [this.#entries, this.#order, this.#expiry].map(startingWith);
  }
}

/** The serial that ends the key of a record in the order. */
export function serialIn(key: string): number {
  return parseInt(key.slice(-SERIAL_DIGITS), 16);
}

export function entryRecord({ serial, expires }: Header, value: Uint8Array): Buffer {
  const record = Buffer.allocUnsafe(HEADER_BYTES + value.length);
  record.writeDoubleLE(serial, 0);
  record.writeDoubleLE(expires, 8);
  record.set(value, HEADER_BYTES);
  return record;
}

export function headerOf(record: Buffer): Header {
  return { serial: record.readDoubleLE(0), expires: record.readDoubleLE(8) };
}

/** lmdb lends a long buffer with a shorter `length`, so the end has to be given. */
export function valueOf(record: Buffer): Buffer {
  return record.subarray(HEADER_BYTES, record.length);
}

/** JSON escapes NUL and lone surrogates, and its closing quote keeps `users` from being a prefix of `users:archive`. */
function nameInKey(text: string): string {
  const quoted = NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
  return quoted.length <= LONGEST_NAME ? bytesOf(quoted) : `#${digest(text)}`;
}

function startingWith(prefix: string): Range {
  return { start: prefix, end: prefix + END };
}

/** The bits of a number that is not negative sort as the number does. */
function sortable(time: number): string {
  const bits = Buffer.allocUnsafe(8);
  bits.writeDoubleBE(Math.max(0, time));
  return bits.toString('hex');
}
