import type { Moment } from '../addon';
import type { Compare } from '../key-order';
import { entriesIn, type Entry } from '../records/listing';
import { explain, fileError } from '../system/errors';
import { elapsed } from '../system/threads';
import type { Connection, Watcher } from './connection';
import { Spill } from './spill';
import type { StoreFile } from './store-file';

/** The file may grow by this many pages and this share of its size, before a snapshot lets go of its commit. */
const GROWTH = { pages: 256, share: 1 / 8 };
/** How often a snapshot looks for growth that other processes have caused. */
const LOOK_MS = 5;

/** Closes the temporary file of a snapshot that was dropped before its end. */
const dropped = new FinalizationRegistry<Spill>((spill) => spill.close());

/** Every entry of a file's hash as the last commit had it, oldest first or in the order of `compare`. */
export function* snapshotOf(file: StoreFile, compare?: Compare): Generator<Entry, void, undefined> {
  const snapshot = new Snapshot(file, compare);
  try {
    for (let entry; (entry = snapshot.next());) yield entry;
  } finally {
    snapshot.close();
  }
}

/**
 * While a reader holds on to a commit, LMDB uses no freed page again, and each write makes the file longer for good. So when
 * the file begins to grow, the entries still to come are moved to a temporary file, and the commit is let go.
 */
class Snapshot implements Watcher {
  readonly #file: StoreFile;
  readonly #connection: Connection;
  readonly #start: { commit: number; pages: number };
  #moment: Moment | undefined;
  #spill: Spill | undefined;
  #rest: Generator<Entry, void>;
  /** Why the rest could not be kept. The reader gets this, and not the writer who came upon it. */
  #failure: unknown;
  #lookedAt = elapsed();

  constructor(file: StoreFile, compare: Compare | undefined) {
    this.#file = file;
    this.#connection = file.current();
    this.#start = this.#connection.database.latest;
    this.#moment = this.#connection.database.moment();
    this.#rest = entriesIn(this.#moment, compare);
    this.#connection.watchers.add(this);
  }

  next(): Entry | undefined {
    try {
      if (this.#file.current(false) !== this.#connection) this.beforeClose();
      if (this.#moment && elapsed() - this.#lookedAt > LOOK_MS) this.beforeWrite();
      if (this.#failure) throw this.#failure as Error;
      return this.#rest.next().value ?? undefined;
    } catch (error) {
      throw explain(this.#file.name, error);
    }
  }

  beforeWrite(): void {
    this.#lookedAt = elapsed();
    const { pages } = this.#start;
    if (this.#connection.database.latest.pages > pages + GROWTH.pages + pages * GROWTH.share) this.#moveOut();
  }

  /** A connection with no locks gives way to the first writer. Its pages are intact until that one's second commit. */
  beforeClose(): void {
    if (!this.#moment) return;
    const { gate, database } = this.#connection;
    const isIntact = () => !gate && database.latest.commit <= this.#start.commit + 1;
    if (isIntact()) this.#moveOut();
    if (isIntact()) return;
    const fault = 'or its locks were made, removed, moved or replaced during a snapshot';
    this.#failure = fileError('ERR_STORE_FAILED', this.#file.name, fault);
    this.#letGo();
  }

  close(): void {
    this.#letGo();
    if (dropped.unregister(this)) this.#spill!.close();
  }

  #moveOut(): void {
    try {
      this.#spill = new Spill();
      dropped.register(this, this.#spill, this);
      this.#spill.write(this.#rest);
      this.#rest = this.#spill.read();
    } catch (error) {
      this.#failure = error;
    }
    this.#letGo();
  }

  #letGo(): void {
    this.#connection.watchers.delete(this);
    this.#moment?.close();
    this.#moment = undefined;
  }
}
