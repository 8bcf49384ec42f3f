import { statSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import type { Database, Gate } from '../addon';
import { Draft } from '../records/draft';
import type { Records } from '../records/records';
import { fileError } from '../system/errors';
import { isSameFile, statsOf } from '../system/file-system';
import { interruptible } from '../system/interruption';
import { Identity } from './identity';
import { agreedName } from './names';
import { type Access, openStore } from './opening';

/** A result in an array, or false if the files had changed, so that nothing was done. */
export type Attempt<R> = [R] | false;

/** A transaction that is under way. */
interface Level {
  records: Records;
  /** Whether a change within it was interrupted with only some of its records written. */
  isTorn: boolean;
}

/** Something that holds on to an old commit, and must hear of each write and of the end. */
export interface Watcher {
  beforeWrite(): void;
  beforeClose(): void;
}

/** The connections by name. A second connection to a file would wait for ever on a transaction of the first. */
const open = new Map<string, Connection>();

/** Threads share one opening of a file, and one that has no locks would keep a new worker from writing. */
function closeLockless(): void {
  for (const connection of open.values()) if (!connection.gate) connection.close();
}

/** One file, open for all its users in this thread, with the transactions that they have under way. */
export class Connection {
  readonly path: string;
  readonly database: Database;
  readonly identity: Identity;
  /** There is none if the file is read without locks. */
  readonly gate: Gate | undefined;
  readonly watchers = new Set<Watcher>();
  /** The name that the file had when it was closed, if it had one. */
  lastName: string | undefined;
  #innermost: Level | undefined;
  #users = 0;
  #isClosed = false;

  private constructor(path: string, database: Database, gate?: Gate) {
    this.path = path;
    this.database = database;
    this.gate = gate;
    this.identity = new Identity(path, gate);
  }

  /** The connection to the file at `path`. Each call needs a `release`. */
  static acquire(path: string, access: Access): Connection {
    const file = statsOf(path);
    for (const known of open.values()) {
      if (known.path !== path && !isSameFile(file, known.identity.file)) continue;
      if ((known.gate || access.readonly) && known.isUsable(true)) return known.#retain();
      known.close();
    }
    const name = agreedName(path) ?? path;
    open.get(name)?.close();
    const connection = openStore(name, access, (database, gate) => new Connection(name, database, gate));
    open.set(name, connection);
    if (!connection.gate && !process.listeners('worker').includes(closeLockless)) process.on('worker', closeLockless);
    return connection.#retain();
  }

  get isInTransaction(): boolean {
    return this.#innermost !== undefined;
  }

  /** Runs `body` on the transaction that is under way, or else on the latest commit. */
  read<R>(body: (records: Records) => R): R {
    return this.#innermost ? body(this.#innermost.records) : this.database.read(body);
  }

  /** Makes a change: in the transaction that is under way, or else in one of its own. */
  write<R>(durable: boolean, body: (records: Records) => R): Attempt<R> {
    if (this.#innermost) return [this.#join(body)];
    const outcome = this.exclusively(() => this.database.transaction(durable, body), !this.identity.followsWrite);
    this.identity.noteWrite();
    return outcome;
  }

  /** Runs the user's code as a transaction. It may take any time, and so may outlast its file. */
  transaction<R>(durable: boolean, body: () => R): Attempt<R> {
    if (this.#innermost) return [this.#nested(this.#innermost, body)];
    const checked = () => {
      const result = body();
      if (this.#isCurrent(true)) return result;
      const fault = 'or its locks were removed, moved or replaced during a transaction, which was taken back';
      throw fileError('ERR_STORE_FAILED', this.path, fault);
    };
    return this.#inTurn((gate) => {
      if (!isMainThread && gate.hasTurn) return this.#isCurrent(true) && [this.#drafted(durable, gate, checked)];
      const direct = () => this.database.transaction(durable, (records) => this.#within(records, checked));
      return gate.lock(() => this.#isCurrent(true) && [direct()]);
    });
  }

  /** Runs `body` while nobody else can write, open or remove the file. */
  exclusively<R>(body: () => R, looksAfresh = true): Attempt<R> {
    return this.#inTurn((gate) => gate.lock(() => this.#isCurrent(looksAfresh) && [body()]));
  }

  /** Whether to go on with this connection. A transaction stays with it, whatever happens to the files. */
  isUsable(looksAfresh: boolean): boolean {
    return this.isInTransaction || this.#isCurrent(looksAfresh);
  }

  /** Whether `path` names some other file than this one. */
  isDisplacedAt(path: string): boolean {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats !== undefined && !isSameFile(stats, this.identity.file);
  }

  release(): void {
    if (--this.#users === 0) this.close();
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    open.delete(this.path);
    for (const watcher of this.watchers) watcher.beforeClose();
    this.database.close();
    this.gate?.close();
    this.lastName = this.identity.close();
  }

  #retain(): this {
    this.#users++;
    return this;
  }

  #isCurrent(looksAfresh: boolean): boolean {
    return !this.#isClosed && !this.database.isSpent && this.identity.isCurrent(looksAfresh);
  }

  /** Calls `attempt` when it is this thread's turn at the gate. If that finds the files changed, the connection closes. */
  #inTurn<R>(attempt: (gate: Gate) => Attempt<R>): Attempt<R> {
    const { gate } = this;
    if (!gate) throw fileError('ERR_READ_ONLY', this.path, 'may only be read by this user');
    for (const watcher of this.watchers) watcher.beforeWrite();
    // The body may untie the hash, and the file has to stay open until the gate is left.
    this.#retain();
    try {
      const outcome = gate.inTurn(() => attempt(gate));
      if (!outcome) this.close();
      return outcome;
    } finally {
      this.release();
    }
  }

  /**
   * Runs `body` on a draft, and only then takes the gate, to commit. A worker that is terminated while it holds one of
   * lmdb's locks can never end, so it runs the user's code with nothing but the turn.
   */
  #drafted<R>(durable: boolean, gate: Gate, body: () => R): R {
    const { database } = this;
    const basis = gate.lock(() => database.latest.commit);
    const draft = new Draft(database);
    const result = database.read(() => this.#within(draft, body));
    const commit = () => {
      if (database.latest.commit === basis) return draft.applyTo(database);
      throw fileError('ERR_CONFLICT', this.path, 'was written by a program that takes no turns, during a transaction');
    };
    gate.lock(() => database.transaction(durable, commit));
    return result;
  }

  #nested<R>(outer: Level, body: () => R): R {
    const draft = new Draft(outer.records);
    const result = this.#within(draft, body);
    this.#join((records) => draft.applyTo(records));
    return result;
  }

  /** Runs `body` as part of the transaction that is under way. */
  #join<R>(body: (records: Records) => R): R {
    const level = this.#innermost!;
    return interruptible(
      () => body(level.records),
      () => (level.isTorn = true),
    );
  }

  /** Runs the user's code, with its reads and writes going to `records`. */
  #within<R>(records: Records, body: () => R): R {
    const outer = this.#innermost;
    const level = { records, isTorn: false };
    const leave = () => (this.#innermost = outer);
    const run = () => {
      this.#innermost = level;
      return body();
    };
    const result = interruptible(run, leave, leave);
    if (!level.isTorn) return result;
    throw fileError('ERR_STORE_FAILED', this.path, 'had a write interrupted, so its transaction was taken back');
  }
}
