import type { RangeOptions, Transaction } from 'lmdb';
import type { Reader } from './addon';
import { abortWrites, type Environment, lend, newReader, openEnvironment, rest } from './environment';
import { interruptible } from './interruption';
import { FORMAT_KEY, type Range } from './layout';
import { beforeLocking, noteOpening } from './presence';
import type { Records } from './records';
import { Snapshot } from './snapshot';

const TUNING = {
  // Address space, not memory. A map that need not grow never moves under another thread's feet.
  mapSize: 2 ** 34,
  // lmdb would keep its list of free pages after an empty commit, and miss that another process had used them.
  maxFreeSpaceToRetain: 0,
};

const ABORTABLE_AND_SYNCHRONOUS = 3;
const NO_FLUSH = 0x10000;
const COMMITS_BETWEEN_READER_CHECKS = 256;
/** How many keys are held in memory while a range of records is deleted. */
const BATCH = 1000;

/** One open LMDB file. Every access to its records is within `read` or `transaction`. */
export class Database implements Records {
  /** True once a transaction was interrupted. lmdb believes it to be still under way, so the file has to be reopened. */
  isSpent = false;
  readonly #environment: Environment;
  /** It holds on to a commit for the length of one `read`. */
  readonly #reader: Reader;
  readonly #byReader: { transaction: Transaction };
  readonly #snapshots = new Set<Snapshot>();
  #isReading = false;
  #commits = 0;

  constructor(path: string, readOnly: boolean) {
    this.#environment = openEnvironment({ path, readOnly, ...TUNING });
    noteOpening();
    try {
      this.#reader = newReader(this.#environment);
    } catch (error) {
      void this.#environment.close();
      throw error;
    }
    rest(this.#reader);
    this.#byReader = { transaction: this.#reader };
  }

  /** Within a transaction, the number that its commit will have. */
  get nextCommit(): number {
    return this.#environment.env.getWriteTxnId();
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

  range(range: Range): Iterable<{ key: string; value: Buffer }> {
    return this.#environment.getRange(this.#optionsFor(range));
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

  /** Leaves an empty store, which any release can read. */
  format(): void {
    this.#environment.clearSync();
    this.put(FORMAT_KEY, Buffer.from('1'));
  }

  snapshot(): Snapshot {
    return new Snapshot(this.#environment, this.#snapshots);
  }

  close(): void {
    for (const snapshot of this.#snapshots) snapshot.close();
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
