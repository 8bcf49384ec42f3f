import type { RangeOptions, Transaction } from 'lmdb';
import { FORMAT_VERSION } from '../store';
import { type Environment, lmdb, openEnvironment } from './environment';
import { Snapshot } from './snapshot';
import { FORMAT_KEY } from './verify';

// What lmdb exports but leaves out of its types.
type Reader = Transaction & { address: number; renew(): void };
type Borrowed = Buffer & { isGlobal?: boolean };
type WithAddon = { nativeAddon: { resetTxn: (address: number) => void } };

const TUNING = {
  // Address space, not memory. A map that need not grow never moves under another thread's feet.
  mapSize: 2 ** 34,
  // lmdb would keep its list of free pages after an empty commit, and miss that another process had used them.
  maxFreeSpaceToRetain: 0,
};

const ABORTABLE_AND_SYNCHRONOUS = 3;
const NO_FLUSH = 0x10000;
const COMMITS_BETWEEN_READER_CHECKS = 256;

/** The records of one open LMDB file, in the order of their keys. Every access is within `read` or `write`. */
export class Records {
  readonly #environment: Environment;
  /** lmdb's default snapshot lasts until a timer fires. This one lasts for one `read`, and needs no timer. */
  readonly #snapshot: Reader;
  readonly #inSnapshot: { transaction: Transaction };
  readonly #letGo = (lmdb() as unknown as WithAddon).nativeAddon.resetTxn;
  readonly #path: string;
  readonly #snapshots = new Set<Snapshot>();
  #isWriting = false;
  #commits = 0;

  constructor(path: string, readOnly: boolean) {
    this.#path = path;
    this.#environment = openEnvironment({ path, readOnly, ...TUNING });
    try {
      this.#snapshot = this.#environment.useReadTransaction() as Reader;
    } catch (error) {
      void this.#environment.close();
      throw error;
    }
    this.#environment.resetReadTxn();
    this.#letGo(this.#snapshot.address);
    this.#inSnapshot = { transaction: this.#snapshot };
  }

  get isWriting(): boolean {
    return this.#isWriting;
  }

  /** Runs `body` on the latest commit, or on the write that is under way. */
  read<R>(body: (records: Records) => R): R {
    if (this.#isWriting) return body(this);
    try {
      return body(this);
    } finally {
      this.#letGo(this.#snapshot.address);
    }
  }

  /** Runs `body` as a transaction, which may be within another. */
  write<R>(durable: boolean, body: (records: Records) => R): R {
    const wasWriting = this.#isWriting;
    // A reader that was killed keeps its snapshot's pages from being used again.
    if (++this.#commits % COMMITS_BETWEEN_READER_CHECKS === 0) this.#environment.readerCheck();
    // lmdb is not shown the result: it would wait for anything that has a `then`.
    let result!: R;
    this.#isWriting = true;
    try {
      const flags = ABORTABLE_AND_SYNCHRONOUS | (durable ? 0 : NO_FLUSH);
      this.#environment.transactionSync(() => void (result = body(this)), flags);
    } finally {
      this.#isWriting = wasWriting;
    }
    return result;
  }

  /** The bytes are lent until the next `get`. */
  get(key: string): Buffer | undefined {
    // @ts-expect-error -- lmdb's types leave out the options, which it takes as `get` does
    const bytes: Borrowed | undefined = this.#environment.getBinaryFast(key, this.#inSnapshot);
    // A large value is not in lmdb's global buffer but a window on the file, which would not outlast the snapshot.
    return !bytes || bytes.isGlobal ? bytes : Buffer.from(bytes);
  }

  range(options: RangeOptions): Iterable<{ key: string; value: Buffer }> {
    return this.#environment.getRange(this.#within(options));
  }

  keys(options: RangeOptions): Iterable<string> {
    return this.#environment.getKeys(this.#within(options));
  }

  count(options: RangeOptions): number {
    return this.#environment.getKeysCount(this.#within(options));
  }

  put(key: string, value: Buffer): void {
    this.#environment.putSync(key, value);
  }

  delete(key: string): void {
    this.#environment.removeSync(key);
  }

  /** Leaves an empty store. */
  format(): void {
    this.#environment.clearSync();
    this.put(FORMAT_KEY, Buffer.from(String(FORMAT_VERSION)));
  }

  snapshot(): Snapshot {
    return new Snapshot(this.#path, this.#environment, this.#snapshots);
  }

  close(): void {
    for (const snapshot of this.#snapshots) snapshot.close();
    this.#snapshot.done();
    void this.#environment.close();
  }

  #within(options: RangeOptions): RangeOptions {
    if (this.#isWriting) return { ...options };
    // `get` needs no such call: lmdb renews the snapshot for it.
    this.#snapshot.renew();
    return { ...options, ...this.#inSnapshot };
  }
}
