import { existsSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { Connection } from './connection';
import { explain, fileError } from './errors';
import { removeFiles } from './files';
import type { Gate } from './gate';
import { recover } from './interruption';
import { realPath } from './names';
import type { Access } from './opening';
import type { Records } from './records';
import { verify } from './verify';

const ATTEMPTS = 100;

/** The store at one path, for one user. When the file is removed, replaced or moved, it goes on to the right one. */
export class StoreFile {
  readonly #path: string;
  readonly #access: Access;
  #connection: Connection;
  #isConnected = true;

  constructor(path: string, access: Access) {
    recover();
    this.#path = realPath(path);
    this.#access = access;
    this.#connection = Connection.acquire(this.#path, access);
    try {
      // The connection may be an old one of another user's, and the file may have been damaged since.
      this.whileStill(verify);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Where the file is now. */
  get path(): string {
    return this.current(true).path;
  }

  /** The connection to use. Without `looksAfresh`, it may be one whose file was replaced a moment ago. */
  current(looksAfresh: boolean): Connection {
    recover();
    for (let attempts = 0; !this.#isUsable(looksAfresh); attempts++) {
      if (attempts === ATTEMPTS) throw fileError('ERR_STORE_FAILED', this.#path, 'is replaced each time it is opened');
      this.#reconnect();
    }
    return this.#connection;
  }

  read<R>(body: (records: Records) => R): R {
    return this.current(true).transactions.read(body);
  }

  /** `read`, for a body that gives `undefined` if it finds nothing. Only then does it look afresh at the file. */
  find<R>(body: (records: Records) => R | undefined): R | undefined {
    // Removing empties the file first, so one in which something is found has not been removed.
    const connection = this.current(false);
    return connection.transactions.read(body) ?? (this.current(true) === connection ? undefined : this.read(body));
  }

  /** Makes a change: in the transaction that is under way, or else in one of its own. */
  write<R>(body: (records: Records) => R): R {
    const { transactions } = this.current(false);
    if (transactions.areUnderWay) return transactions.join(body);
    return this.#exclusively((connection) => connection.transactions.direct(this.#access.durable, body));
  }

  /** Runs the user's code as a transaction. It may take any time, and so may outlast its file. */
  transaction<R>(body: () => R): R {
    const { transactions } = this.current(false);
    if (transactions.areUnderWay) return transactions.inner(body);
    return this.#inTurn((connection, gate) => {
      const checked = () => {
        const result = body();
        if (connection.isCurrent(true)) return result;
        const fault = 'or its locks were removed, moved or replaced during a transaction, which was taken back';
        throw fileError('ERR_STORE_FAILED', connection.path, fault);
      };
      const { durable } = this.#access;
      if (isMainThread || !gate.hasTurn) {
        return gate.lock(() => connection.isCurrent(true) && [connection.transactions.direct(durable, checked)]);
      }
      return connection.isCurrent(true) && [connection.transactions.drafted(durable, gate, checked)];
    });
  }

  /** Runs `body` while no commit can change the file. A user who may only read it has no lock to take. */
  whileStill(body: (path: string) => unknown): void {
    const connection = this.current(true);
    if (!connection.gate || connection.transactions.areUnderWay) body(connection.path);
    else this.#exclusively(({ path }) => body(path));
  }

  remove(): void {
    if (this.current(false).transactions.areUnderWay) {
      throw fileError('ERR_STORE_FAILED', this.#path, 'cannot be removed during a transaction');
    }
    this.#exclusively(({ path, database, gate }) => {
      try {
        database.transaction(false, () => database.format());
      } catch (error) {
        // Emptying takes a page or two, and a full disk is just when a cache must be removable.
        if (explain(path, error).code !== 'ERR_STORE_FULL') throw error;
      }
      removeFiles(path);
      gate!.discardLocks();
    });
    this.#connection.close();
  }

  close(): void {
    if (this.#isConnected) this.#connection.release();
    this.#isConnected = false;
  }

  #exclusively<R>(body: (connection: Connection) => R): R {
    return this.#inTurn((connection, gate) => gate.lock(() => connection.isCurrent(true) && [body(connection)]));
  }

  /** Calls `attempt` with one connection after another, until it finds one current and gives its result in an array. */
  #inTurn<R>(attempt: (connection: Connection, gate: Gate) => [R] | false): R {
    for (;;) {
      const connection = this.current(false);
      const { gate } = connection;
      if (!gate) throw fileError('ERR_READ_ONLY', this.#path, 'may only be read by this user');
      // The body may untie the hash, and the file has to stay open until the gate is left.
      connection.retain();
      try {
        const outcome = gate.inTurn(() => attempt(connection, gate));
        if (outcome) return outcome[0];
        connection.close();
      } finally {
        connection.release();
      }
    }
  }

  #isUsable(looksAfresh: boolean): boolean {
    const connection = this.#connection;
    if (!this.#isConnected || !connection.isUsable(looksAfresh)) return false;
    if (connection.path === this.#path || connection.transactions.areUnderWay) return true;
    return !connection.isDisplacedAt(this.#path);
  }

  #reconnect(): void {
    const old = this.#connection;
    if (!old.isUsable(true)) old.close();
    this.close();
    // As in Perl, a hash stays with a file that is renamed, until another takes its place. A cache is known by its name.
    const mayHaveMoved = !this.#access.isCache && !existsSync(this.#path);
    const path = mayHaveMoved && old.lastName && existsSync(old.lastName) ? old.lastName : realPath(this.#path);
    this.#connection = Connection.acquire(path, this.#access);
    this.#isConnected = true;
  }
}
