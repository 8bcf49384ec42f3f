import { byBytes } from '../key-order';
import type { EncodedPair, Table } from '../store';
import { asBuffer } from '../values';
import { firstBytesIn, nameOf } from './entry-record';
import { allKeysIn, byKey, bySerial, totalsIn } from './hash-reader';
import { changeHash } from './hash-writer';
import { olderHashIn } from './older-hash';
import { copyOf, type RecordAccess, type Records } from './records';

const FIRST = { backward: false, size: 1 };

/**
 * The hash of a DBFile. A file of version 1 or 2 is used as it is. Each call is one read or one commit: StoreFile finds
 * the file, Connection takes its locks and begins a transaction, and HashWriter writes the records.
 */
export class HashTable implements Table {
  readonly #file: RecordAccess;

  constructor(file: RecordAccess) {
    this.#file = file;
  }

  get(key: string): Uint8Array | undefined {
    // An older file has no record of this name, so the version matters only if there is none.
    return this.#file.find((records) => firstValueIn(records, key) ?? olderHashIn(records)?.get(key));
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  set(key: string, value: Uint8Array): void {
    this.#file.write((records) => {
      const older = olderHashIn(records);
      if (older) older.set(key, value);
      else changeHash(records, (hash) => hash.set(key, asBuffer(value)));
    });
  }

  delete(key: string): Uint8Array | undefined {
    return this.#file.write((records) => {
      const lent = firstValueIn(records, key);
      if (!lent) return olderHashIn(records)?.delete(key);
      const value = copyOf(lent);
      changeHash(records, (hash) => hash.delete(key));
      return value;
    });
  }

  keys(): string[] {
    return this.#file.read((records) => olderHashIn(records)?.keys() ?? allKeysIn(records));
  }

  firstKey(): string | undefined {
    return this.#file.find((records) => bySerial(records, 0, FIRST)[0]?.key ?? olderHashIn(records)?.firstKey());
  }

  /** The key whose bytes come first. */
  leastKey(): string | undefined {
    return this.#file.find(
      (records) => byKey(records, undefined, FIRST)[0]?.key ?? olderHashIn(records)?.keys().sort(byBytes)[0],
    );
  }

  count(): number {
    return this.#file.read((records) => olderHashIn(records)?.count() ?? totalsIn(records).keys);
  }

  /** No limit applies to a hash, so it keeps no total of its bytes, and they are added up. */
  size(): number {
    return this.keys().reduce((size, key) => size + (this.get(key)?.length ?? 0), 0);
  }

  /** Nothing in a hash expires. */
  purge(): number {
    return 0;
  }

  clear(): void {
    this.replace([]);
  }

  replace(pairs: EncodedPair[]): void {
    this.#file.write((records) => {
      const older = olderHashIn(records);
      if (older) return older.replace(pairs);
      changeHash(records, (hash) => {
        hash.clear();
        for (const [key, value] of pairs) hash.set(key, asBuffer(value));
      });
    });
  }
}

function firstValueIn(records: Records, key: string): Buffer | undefined {
  const name = nameOf(key);
  const record = records.get(name);
  return record && firstBytesIn(name, record);
}
