import { PerltieError } from '@perltie/core';
import { bytesOf, textOf } from '@perltie/text/internal';
import type { EncodedPair, Limits, Volume } from '../store';
import { NamespaceTable } from './namespace-table';
import { ALL_TOTALS, SWEEP_KEY, type Totals } from './layout';
import { jsonRecord, parseRecord, type RecordAccess, type Records } from './records';

/** What one sweep does at most, so that no write is slow. */
const SWEEP = { namespaces: 8, entriesEach: 100 };
/** After a sweep that found nothing, writes go without one for this long. */
const QUIET_MS = 10;

/** A namespace in a cache's file. Its writes sweep away expired entries, in every namespace. */
export class CacheTable extends NamespaceTable {
  readonly #volume: Volume & RecordAccess;
  readonly #namespace: string;
  #quietSince = -Infinity;

  constructor(volume: Volume & RecordAccess, namespace: string) {
    super(volume, namespace);
    this.#volume = volume;
    this.#namespace = namespace;
  }

  override set(key: string, value: Uint8Array, limits?: Limits): void {
    this.#makingRoom(() => super.set(key, value, limits));
  }

  override replace(pairs: EncodedPair[], limits?: Limits): void {
    this.#makingRoom(() => super.replace(pairs, limits));
  }

  override clear(): void {
    if (hasRoomFor(() => super.clear())) return;
    this.#deleteOnFullDisk(() => {
      for (const key of this.keys()) this.delete(key);
      super.clear();
    });
  }

  protected override put(records: Records, pairs: EncodedPair[], limits: Limits): void {
    const now = Date.now();
    if (Math.abs(now - this.#quietSince) >= QUIET_MS && this.#sweep(records) === 0) this.#quietSince = now;
    super.put(records, pairs, limits);
  }

  /** Takes this namespace and the next few, so that one to which nobody writes any more is emptied too. */
  #sweep(records: Records): number {
    const noted = records.get(SWEEP_KEY);
    const start = noted ? bytesOf(parseRecord<string>(noted)) : ALL_TOTALS.start;
    const found = records.range({ ...ALL_TOTALS, start, limit: SWEEP.namespaces + 1 });
    const next = Array.from(found, ({ key, value }) => ({ key, totals: parseRecord<Totals>(value) }));
    if (next.length > SWEEP.namespaces) records.put(SWEEP_KEY, jsonRecord(textOf(next.pop()!.key)));
    else if (noted) records.delete(SWEEP_KEY);
    const names = new Set([this.#namespace, ...next.map(({ totals }) => totals.namespace)]);
    let count = 0;
    for (const name of names) count += new NamespaceTable(this.#volume, name).shed(records, SWEEP.entriesEach);
    return count;
  }

  /** The room that a write frees is not its own to use, so on a full disk the sweep has to come first. */
  #makingRoom(write: () => void): void {
    if (hasRoomFor(write)) return;
    const tables = this.#volume.namespaces().map((name) => new NamespaceTable(this.#volume, name));
    this.#deleteOnFullDisk(() => {
      for (const table of tables) {
        while (table.holdsExpired()) this.#volume.write((records) => table.shed(records, 1));
      }
    });
    write();
  }

  /** Deleting takes room too. If there is none even for an entry at a time, the whole cache goes. */
  #deleteOnFullDisk(oneAtATime: () => void): void {
    if (!hasRoomFor(oneAtATime)) this.#volume.remove();
  }
}

function hasRoomFor(write: () => void): boolean {
  try {
    write();
    return true;
  } catch (error) {
    if (error instanceof PerltieError && error.code === 'ERR_STORE_FULL') return false;
    throw error;
  }
}
