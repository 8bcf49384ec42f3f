import type { EncodedPair, Limits, Table } from '../store';
import { versionOf } from '../values';
import { entryRecord, type Header, HEADER_BYTES, headerOf, Layout, serialIn, type Totals, valueOf } from './layout';
import { jsonRecord, type KeyedRecord, parseRecord, raiseVersion, type RecordAccess, type Records } from './records';

/**
 * A namespace in a file: that of a cache, or the hash of a DBFile of version 1 or 2. An entry has a record under its key,
 * one in the order, and if it expires, one by time.
 */
export class NamespaceTable implements Table {
  readonly #volume: RecordAccess;
  readonly #namespace: string;
  readonly #layout: Layout;

  constructor(volume: RecordAccess, namespace: string) {
    this.#volume = volume;
    this.#namespace = namespace;
    this.#layout = new Layout(namespace);
  }

  get(key: string): Uint8Array | undefined {
    const record = this.#volume.find((records) => this.#live(records, key));
    return record && valueOf(record);
  }

  has(key: string): boolean {
    return this.#volume.find((records) => this.#live(records, key)) !== undefined;
  }

  set(key: string, value: Uint8Array, limits: Limits = {}): void {
    this.#volume.write((records) => this.put(records, [[key, value]], limits));
  }

  delete(key: string): Uint8Array | undefined {
    return this.#volume.write((records) => {
      const record = this.#live(records, key);
      const value = record && Buffer.from(valueOf(record));
      this.#change(records, (totals) => this.#erase(records, totals, key));
      return value;
    });
  }

  keys(): string[] {
    return this.#volume.read((records) => {
      const keys = keysIn(records.range(this.#layout.inOrder()));
      const expired = new Set(this.#expired(records));
      return expired.size > 0 ? keys.filter((key) => !expired.has(key)) : keys;
    });
  }

  firstKey(): string | undefined {
    return this.#volume.find((records) => this.#oldest(records, (key) => !!this.#live(records, key)));
  }

  count(): number {
    return this.#volume.read(
      (records) => this.#totals(records).count - records.count(this.#layout.expired(Date.now())),
    );
  }

  size(): number {
    return this.#volume.read((records) => this.#totals(records).size);
  }

  clear(): void {
    this.#volume.write((records) => this.#eraseAll(records));
  }

  replace(pairs: EncodedPair[], limits: Limits = {}): void {
    this.#volume.write((records) => {
      this.#eraseAll(records);
      this.put(records, pairs, limits);
    });
  }

  purge(): number {
    return this.#volume.write((records) => this.shed(records));
  }

  /** Some of the keys with their serials, oldest first, from the serial `from` on. */
  keysFrom(from: number, limit: number): { key: string; serial: number }[] {
    const range = { ...this.#layout.inOrder(), start: this.#layout.order({ serial: from }), limit };
    const listed = ({ key, value }: KeyedRecord) => ({ key: parseRecord<string>(value), serial: serialIn(key) });
    return this.#volume.read((records) => Array.from(records.range(range), listed));
  }

  holdsExpired(): boolean {
    return this.#volume.read((records) => this.#expired(records, 1).length > 0);
  }

  /** Deletes the entries that have expired, the earliest first and at most `limit`, and returns how many. */
  shed(records: Records, limit?: number): number {
    const expired = this.#expired(records, limit);
    if (expired.length === 0) return 0;
    this.#change(records, (totals) => {
      for (const key of expired) this.#erase(records, totals, key);
    });
    return expired.length;
  }

  protected put(records: Records, pairs: EncodedPair[], { expires = Infinity, maxSize = Infinity }: Limits): void {
    this.#change(records, (totals) => {
      for (const [key, value] of pairs) {
        this.#add(records, totals, key, value, expires);
        while (totals.size > maxSize && totals.count > 1) {
          const oldest = this.#oldest(records, (other) => other !== key)!;
          this.#erase(records, totals, oldest);
        }
      }
    });
  }

  #add(records: Records, totals: Totals, key: string, value: Uint8Array, expires: number): void {
    const old = this.#live(records, key);
    const header = { serial: old ? headerOf(old).serial : totals.nextSerial++, expires };
    this.#erase(records, totals, key, !!old);
    records.put(this.#layout.entry(key), entryRecord(header, value));
    if (!old) records.put(this.#layout.order(header), jsonRecord(key));
    if (expires !== Infinity) records.put(this.#layout.expiry(header), jsonRecord(key));
    totals.count++;
    totals.size += value.length;
    raiseVersion(records, versionOf(value));
  }

  /** The record of an entry that has not expired. */
  #live(records: Records, key: string): Buffer | undefined {
    const record = records.get(this.#layout.entry(key));
    return record && !hasExpired(headerOf(record)) ? record : undefined;
  }

  #oldest(records: Records, isWanted: (key: string) => boolean): string | undefined {
    for (const { value } of records.range(this.#layout.inOrder())) {
      const key = parseRecord<string>(value);
      if (isWanted(key)) return key;
    }
    return undefined;
  }

  #expired(records: Records, limit?: number): string[] {
    return keysIn(records.range({ ...this.#layout.expired(Date.now()), limit }));
  }

  #totals(records: Records): Totals {
    const record = records.get(this.#layout.totals);
    return record ? parseRecord<Totals>(record) : { namespace: this.#namespace, count: 0, size: 0, nextSerial: 0 };
  }

  /** Runs a change that keeps `totals` up to date, and saves them. */
  #change(records: Records, body: (totals: Totals) => void): void {
    const before = this.#totals(records);
    const totals = { ...before };
    body(totals);
    const isSame =
      totals.count === before.count && totals.size === before.size && totals.nextSerial === before.nextSerial;
    if (totals.count === 0) records.delete(this.#layout.totals);
    else if (!isSame) records.put(this.#layout.totals, jsonRecord(totals));
  }

  #eraseAll(records: Records): void {
    for (const range of this.#layout.all()) records.deleteRange(range);
    records.delete(this.#layout.totals);
  }

  /** Takes away an entry, expired or not. One that is about to be overwritten keeps its record and its place. */
  #erase(records: Records, totals: Totals, key: string, isOverwritten = false): void {
    const record = records.get(this.#layout.entry(key));
    if (!record) return;
    const header = headerOf(record);
    totals.count--;
    totals.size -= record.length - HEADER_BYTES;
    if (header.expires !== Infinity) records.delete(this.#layout.expiry(header));
    if (isOverwritten) return;
    records.delete(this.#layout.order(header));
    records.delete(this.#layout.entry(key));
  }
}

function hasExpired({ expires }: Header): boolean {
  return expires !== Infinity && expires <= Date.now();
}

function keysIn(range: Iterable<{ value: Buffer }>): string[] {
  return Array.from(range, ({ value }) => parseRecord<string>(value));
}
