import { type BigIntStats, closeSync, fstatSync, openSync, statSync } from 'node:fs';
import type { Database } from './database';
import { hasCode } from './errors';
import { isSameFile, lockOf, statsOf } from './files';
import type { Gate } from './gate';
import { agreedName, nameOfOpenFile, proposeName } from './names';
import { type Access, openStore } from './opening';
import { elapsed } from './time';
import { Transactions } from './transactions';

/** How long the files are trusted to be as they were. Nobody can make new ones and commit in them as quickly. */
export const TRUST_MS = 0.2;

/** By name. A second connection to a file would wait for ever on a transaction of the first. */
const open = new Map<string, Connection>();

/** One file, open for all its users in this thread: its database and its gate. */
export class Connection {
  readonly path: string;
  readonly database: Database;
  readonly transactions: Transactions;
  /** Absent when this user may only read the file. */
  readonly gate: Gate | undefined;
  /** The name that the file had when it was closed, if it had one. */
  lastName: string | undefined;
  readonly #descriptor: number;
  readonly #file: BigIntStats;
  readonly #lock: BigIntStats | undefined;
  #checkedAt = -Infinity;
  #users = 0;
  #isClosed = false;

  private constructor(path: string, database: Database, gate?: Gate) {
    this.path = path;
    this.database = database;
    this.transactions = new Transactions(path, database);
    this.gate = gate;
    this.#descriptor = openSync(path, 'r');
    this.#file = fstatSync(this.#descriptor, { bigint: true });
    this.#lock = statsOf(lockOf(path));
  }

  /** The connection to the file at `path`. Each call needs a `release`. */
  static acquire(path: string, access: Access): Connection {
    const file = statsOf(path);
    for (const known of open.values()) {
      if (known.path !== path && !isSameFile(file, known.#file)) continue;
      if ((known.gate || access.readonly) && known.isUsable(true)) return known.retain();
      known.close();
    }
    const name = agreedName(path) ?? path;
    open.get(name)?.close();
    const connection = openStore(name, access, (database, gate) => new Connection(name, database, gate));
    open.set(name, connection);
    return connection.retain();
  }

  retain(): this {
    this.#users++;
    return this;
  }

  release(): void {
    if (--this.#users === 0) this.close();
  }

  /** Whether to go on with this connection. A transaction stays with it, whatever happens to the files. */
  isUsable(looksAfresh: boolean): boolean {
    return this.transactions.areUnderWay || this.isCurrent(looksAfresh);
  }

  /** Whether the file and its locks are still the ones that a newcomer would open. */
  isCurrent(looksAfresh: boolean): boolean {
    if (this.#isClosed || this.database.isSpent) return false;
    const now = elapsed();
    try {
      if (now - this.#checkedAt < TRUST_MS) return !looksAfresh || this.#hasItsName();
      if (!this.#hasItsName() || !this.#hasItsLocks()) return false;
    } catch (error) {
      if (hasCode(error, 'ENOENT')) return false;
      // A program that gave up its privileges after opening the file may be unable to look.
      if (!hasCode(error, 'EACCES')) throw error;
    }
    this.#checkedAt = now;
    return true;
  }

  /** Whether `path` names some other file than this one. */
  isDisplacedAt(path: string): boolean {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats !== undefined && !isSameFile(stats, this.#file);
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    open.delete(this.path);
    this.database.close();
    this.gate?.close();
    this.lastName = nameOfOpenFile(this.#descriptor);
    closeSync(this.#descriptor);
  }

  #hasItsName(): boolean {
    const stats = statsOf(this.path);
    // A file that is removed while `stat` is looking at it has no links.
    if (!isSameFile(stats, this.#file) || stats!.nlink === 0n) return false;
    if (stats!.nlink === 1n) return true;
    return this.path === (agreedName(this.path) ?? (this.gate ? proposeName(this.path) : this.path));
  }

  #hasItsLocks(): boolean {
    return !this.gate || (this.gate.isCurrent() && isSameFile(this.#lock, statsOf(lockOf(this.path))));
  }
}
