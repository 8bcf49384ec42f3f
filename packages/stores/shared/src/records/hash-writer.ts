import type { Packed } from '../values';
import { countIn, entryRecord, extendedRecord, hasDigest, nameOf, serialIn, type Values } from './entry-record';
import { ALL_ENTRIES, ALL_PAGES, type Page, PAGE_SIZE, pageNameOf, type Totals, TOTALS, totalsIn } from './hash-reader';
import { jsonRecord, parseRecord, type Records } from './records';

/** Makes changes to a hash within one transaction. */
export function changeHash<R>(records: Records, body: (writer: HashWriter) => R): R {
  const writer = new HashWriter(records);
  const result = body(writer);
  writer.finish();
  return result;
}

/** It keeps the totals and the current page in memory, so that many changes write each of them once. */
export class HashWriter {
  readonly #records: Records;
  #totals: Totals | undefined;
  #page: Page = [];
  #pageStart = -1;

  constructor(records: Records) {
    this.#records = records;
  }

  /** The totals, which are written at the end. Replacing one value by another does not touch them. */
  get totals(): Totals {
    return (this.#totals ??= totalsIn(this.#records));
  }

  /** Replaces the values of a key, which keeps its place in the order. */
  set(key: string, values: Values): void {
    const name = nameOf(key);
    const old = this.#records.get(name);
    const growth = (Array.isArray(values) ? values.length : 1) - (old ? countIn(name, old) : 0);
    this.#records.put(name, entryRecord(name, key, old ? serialIn(old) : this.#enrol(name, key), values));
    if (growth !== 0) this.totals.values += growth;
  }

  /** Puts values after those that a key has. */
  add(key: string, more: Packed[]): void {
    const name = nameOf(key);
    const old = this.#records.get(name);
    if (!old) return this.set(key, more.length === 1 ? more[0] : more);
    this.#records.put(name, extendedRecord(name, key, old, more));
    this.totals.values += more.length;
  }

  delete(key: string): void {
    const name = nameOf(key);
    const old = this.#records.get(name);
    if (!old) return;
    const [serial, count] = [serialIn(old), countIn(name, old)];
    this.#records.delete(name);
    this.#pageFor(serial)[serial % PAGE_SIZE] = null;
    this.totals.keys--;
    this.totals.values -= count;
  }

  clear(): void {
    this.#savePage();
    this.#records.deleteRange(ALL_ENTRIES);
    this.#records.deleteRange(ALL_PAGES);
    Object.assign(this.totals, { keys: 0, values: 0 });
  }

  finish(): void {
    this.#savePage();
    if (this.#totals) this.#records.put(TOTALS, jsonRecord(this.#totals));
  }

  /** Puts a new key at the end of the order, and gives its serial. */
  #enrol(name: string, key: string): number {
    const serial = this.totals.nextSerial++;
    const page = this.#pageFor(serial);
    while (page.length < serial % PAGE_SIZE) page.push(null);
    page.push(hasDigest(name) ? [name] : key);
    this.totals.keys++;
    return serial;
  }

  #pageFor(serial: number): Page {
    const start = serial - (serial % PAGE_SIZE);
    if (start === this.#pageStart) return this.#page;
    this.#savePage();
    const record = this.#records.get(pageNameOf(start));
    this.#pageStart = start;
    return (this.#page = record ? parseRecord<Page>(record) : []);
  }

  #savePage(): void {
    if (this.#pageStart < 0) return;
    const name = pageNameOf(this.#pageStart);
    if (this.#page.some((item) => item !== null)) this.#records.put(name, jsonRecord(this.#page));
    else this.#records.delete(name);
    this.#pageStart = -1;
  }
}
