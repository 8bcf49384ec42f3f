import { readFileSync, statSync } from 'node:fs';
import type { RangeOptions } from 'lmdb';
import {
  type KeyedRecord,
  type Range,
  type ReadableRecords,
  type Records,
  visitEach,
  type Visitor,
} from '../records/records';
import { interruptible } from '../system/interruption';
import { Cursor } from './cursor';
import { abortWrites, type Environment, lend, newReader, openEnvironment, rest } from './environment';
import type { Reader } from './load';
import { beforeLocking, noteOpening } from './presence';

const TUNING = {
  // A commit writes one page for each level of the tree, and larger pages make fewer levels. Older files keep theirs.
  pageSize: 8192,
  // lmdb would keep its list of free pages after an empty commit, and miss that another process had used them.
  maxFreeSpaceToRetain: 0,
};

const ABORTABLE_AND_SYNCHRONOUS = 3;
const NO_FLUSH = 0x10000;
const COMMITS_BETWEEN_READER_CHECKS = 256;
/** How many keys are held in memory while a range of records is deleted. */
const BATCH = 1000;

/** The records of one commit, which stay as they are until `close`. Until then, LMDB uses no freed page again. */
export interface Moment extends ReadableRecords {
  close(): void;
}

/** One open LMDB file. Every access to its records is within `read` or `transaction`. */
export class Database implements Records {
  /** True once a transaction was interrupted. lmdb believes it to be still under way, so the file has to be reopened. */
  isSpent = false;
  readonly #environment: Environment;
  /** This reader holds on to a commit only for the length of one `read`. */
  readonly #byReader: { transaction: Reader };
  #cursor: Cursor | undefined;
  #isReading = false;
  #commits = 0;

  constructor(path: string, readOnly: boolean) {
    this.#environment = openEnvironment({ path, readOnly, mapSize: mapSizeFor(path), ...TUNING });
    noteOpening();
    try {
      this.#byReader = { transaction: newReader(this.#environment) };
    } catch (error) {
      void this.#environment.close();
      throw error;
    }
    rest(this.#reader);
  }

  get #reader(): Reader {
    return this.#byReader.transaction;
  }

  /** The number of the latest commit, and how many pages the file had after it. */
  get latest(): { commit: number; pages: number } {
    const { lastTxnId, lastPageNumber } = this.#environment.env.info();
    return { commit: lastTxnId, pages: lastPageNumber };
  }

  /** Runs `body` on the latest commit. */
  read<R>(body: (records: Records) => R): R {
    // A read that was interrupted has kept hold of an older one.
    if (this.#isReading) rest(this.#reader);
    this.#isReading = true;
    try {
      return body(this);
    } finally {
      rest(this.#reader);
      this.#isReading = false;
    }
  }

  /** Runs `body` as a transaction. Call it while holding the gate. */
  transaction<R>(durable: boolean, body: (database: Database) => R): R {
    // A reader that was killed keeps its commit's pages from being used again.
    if (++this.#commits % COMMITS_BETWEEN_READER_CHECKS === 0) this.#environment.readerCheck();
    const flags = ABORTABLE_AND_SYNCHRONOUS | (durable ? 0 : NO_FLUSH);
    // lmdb is not shown the result: it would wait for anything that has a `then`.
    let result!: R;
    beforeLocking();
    interruptible(
      () => this.#environment.transactionSync(() => void (result = body(this)), flags),
      () => {
        abortWrites(this.#environment);
        this.isSpent = true;
      },
    );
    return result;
  }

  get(key: string): Buffer | undefined {
    return lend(this.#environment, key, this.#byReader);
  }

  range(range: Range): Iterable<KeyedRecord> {
    return this.#environment.getRange(this.#optionsFor(range));
  }

  visit(range: Range, visitor: Visitor): void {
    if (this.#environment.env.writeTxn) return visitEach(this.range(range), visitor);
    this.#cursor ??= new Cursor(this.#environment, this.#reader);
    this.#cursor.visit(range, this.#byReader, visitor);
  }

  count(range: Range): number {
    return this.#environment.getKeysCount(this.#optionsFor(range));
  }

  put(key: string, value: Buffer): void {
    this.#environment.putSync(key, value);
  }

  delete(key: string): void {
    this.#environment.removeSync(key);
  }

  deleteRange(range: Range): void {
    let keys;
    do {
      keys = [...this.#environment.getKeys({ ...range, limit: BATCH })];
      for (const key of keys) this.delete(key);
    } while (keys.length === BATCH);
  }

  clear(): void {
    this.#environment.clearSync();
  }

  /** The latest commit, to be read at leisure. Close it before the database. */
  moment(): Moment {
    const environment = this.#environment;
    // The moment gets the present reader, since the cursor needs the database's own to be the newest.
    const byReader = { ...this.#byReader };
    // Closing a cursor reads its reader, which the moment will have freed by then.
    this.#cursor?.close();
    this.#cursor = undefined;
    rest((this.#byReader.transaction = newReader(environment)));
    byReader.transaction.renew();
    const range = (range: Range) => environment.getRange({ ...range, ...byReader });
    return {
      range,
      visit: (within, visitor) => visitEach(range(within), visitor),
      get(key) {
        if (!environment.env.writeTxn) return lend(environment, key, byReader);
        // During a write, lmdb's `get` reads from that, whatever reader it is given.
        for (const { value } of range({ start: key, end: `${key}\0` })) return value;
        return undefined;
      },
      close: () => byReader.transaction.abort(),
    };
  }

  close(): void {
    this.#cursor?.close();
    this.#reader.abort();
    void this.#environment.close();
  }

  #optionsFor(range: Range): RangeOptions {
    if (this.#environment.env.writeTxn) return { ...range };
    // `get` needs no such call: lmdb renews the reader for it.
    this.#reader.renew();
    return { ...range, ...this.#byReader };
  }
}

/**
 * The address space for a file's map, which costs no memory. A map that need not grow never moves under another thread's
 * feet, so it is large, unless the process has a limit on its address space.
 */
function mapSizeFor(path: string): number {
  return hasAddressLimit() ? 2 ** 26 + 2 * statSync(path).size : 2 ** 34;
}

function hasAddressLimit(): boolean {
  try {
    return /^Max address space +\d/m.test(readFileSync('/proc/self/limits', 'latin1'));
  } catch {
    return false;
  }
}
