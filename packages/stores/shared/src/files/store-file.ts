import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { formatBlank, type RecordAccess, type Records } from '../records/records';
import { explain, fileError } from '../system/errors';
import { flush, removeFiles } from '../system/file-system';
import { recover } from '../system/interruption';
import { sleep, TRUST_MS } from '../system/threads';
import { type Attempt, Connection } from './connection';
import { realPath } from './names';
import type { Access } from './opening';
import { verify } from './verify';

const ATTEMPTS = 100;

/** By a file's name, the user who has writes to it in a buffer, or has read ahead in it. */
const holders = new Map<string, { file: StoreFile; buffer: { flush(): void } }>();

/** Closes the file of a hash that was dropped without `untie`. */
const dropped = new FinalizationRegistry<Connection>((connection) => connection.release());

/**
 * The store at one path, for one user. When the file is removed, replaced or moved, it goes on to the right one. Whatever
 * goes wrong beneath it comes out as an error that names the file.
 */
export class StoreFile implements RecordAccess {
  /** The path as errors give it. */
  readonly name: string;
  protected readonly access: Access;
  /** The path with no symbolic links in it. */
  readonly #path: string;
  /** The latest connection, which this user has a share in if `#isConnected`. */
  #connection!: Connection;
  #isConnected = false;
  #isClosed = false;

  constructor(path: string, access: Access) {
    this.name = resolve(path);
    this.access = access;
    try {
      recover();
      this.#path = realPath(this.name);
      this.#connect(this.#path);
      // The connection may be an old one of another user's, and the file may have been damaged since.
      this.whileStill(verify);
    } catch (error) {
      this.close();
      throw explain(this.name, error);
    }
  }

  /** Stands for the file and its latest commit. Each commit adds 1. */
  get stamp(): bigint {
    const { identity, database } = this.current(false);
    return (identity.file.ino << 64n) + BigInt(database.latest.commit);
  }

  /** Has the file's other users in this thread flush `buffer` before they use it, until `letGo`. */
  hold(buffer: { flush(): void }): void {
    const { path } = this.current();
    this.letGo();
    holders.set(path, { file: this, buffer });
  }

  letGo(): void {
    for (const [path, { file }] of holders) if (file === this) holders.delete(path);
  }

  /** Without `looksAfresh`, it may read a file that was replaced a moment ago. */
  read<R>(body: (records: Records) => R, looksAfresh = true): R {
    try {
      return this.current(looksAfresh).read(body);
    } catch (error) {
      throw explain(this.name, error);
    }
  }

  find<R>(body: (records: Records) => R | undefined): R | undefined {
    const connection = this.current(false);
    // Removing empties the file first, so one in which something is found has not been removed.
    return this.read(body, false) ?? (this.current() === connection ? undefined : this.read(body));
  }

  write<R>(body: (records: Records) => R): R {
    return this.#retrying((connection) => connection.write(this.access.durable, body));
  }

  /** Runs the user's code as one transaction. What that code throws comes out as it is. */
  transaction<R>(body: () => R): R {
    let failure: { error: unknown } | undefined;
    const watched = () => {
      try {
        return body();
      } catch (error) {
        failure = { error };
        throw error;
      }
    };
    try {
      return this.#retrying((connection) => connection.transaction(this.access.durable, watched));
    } catch (error) {
      throw failure ? failure.error : error;
    }
  }

  /** Runs `body` while no commit can change the file. A user who reads without locks has none to take. */
  whileStill(body: (path: string) => unknown): void {
    const connection = this.current();
    if (!connection.gate || connection.isInTransaction) body(connection.path);
    else this.#retrying((current) => current.exclusively(() => body(current.path)));
  }

  /** Returns when every commit is on the disk. */
  sync(): void {
    const { path } = this.current();
    try {
      if (!this.access.readonly) [path, dirname(path)].forEach(flush);
    } catch (error) {
      throw explain(this.name, error);
    }
  }

  remove(): void {
    if (this.current(false).isInTransaction) {
      throw fileError('ERR_STORE_FAILED', this.name, 'cannot be removed during a transaction');
    }
    this.#retrying((connection) => connection.exclusively(() => removeFilesOf(connection)));
    this.#connection.close();
  }

  close(): void {
    this.letGo();
    this.#disconnect();
    this.#isClosed = true;
  }

  /** The connection to use. Without `looksAfresh`, it may be one whose file was replaced a moment ago. */
  current(looksAfresh = true): Connection {
    if (this.#isClosed) throw fileError('ERR_CLOSED', this.name, 'was closed when the hash was untied');
    try {
      recover();
      for (let attempts = 0; !this.#isUsable(looksAfresh); attempts++) {
        if (attempts === ATTEMPTS) throw fileError('ERR_STORE_FAILED', this.name, 'is replaced each time it is opened');
        this.#reconnect();
      }
    } catch (error) {
      throw explain(this.name, error);
    }
    const holder = holders.get(this.#connection.path);
    if (holder && holder.file !== this) holder.buffer.flush();
    return this.#connection;
  }

  /** Calls `attempt` with one connection after another, until one of them is still current when it has the locks. */
  #retrying<R>(attempt: (connection: Connection) => Attempt<R>): R {
    try {
      for (;;) {
        const outcome = attempt(this.current(false));
        if (outcome) return outcome[0];
      }
    } catch (error) {
      throw explain(this.name, error);
    }
  }

  #isUsable(looksAfresh: boolean): boolean {
    const connection = this.#connection;
    if (!this.#isConnected || !connection.isUsable(looksAfresh)) return false;
    return connection.path === this.#path || connection.isInTransaction || !connection.isDisplacedAt(this.#path);
  }

  #reconnect(): void {
    const old = this.#connection;
    if (!old.isUsable(true)) old.close();
    this.#disconnect();
    // As in Perl, a hash stays with a file that is renamed, until another takes its place. A cache is known by its name.
    const mayHaveMoved = !this.access.isCache && !existsSync(this.#path);
    this.#connect(mayHaveMoved && old.lastName && existsSync(old.lastName) ? old.lastName : realPath(this.#path));
  }

  #connect(path: string): void {
    this.#connection = Connection.acquire(path, this.access);
    this.#isConnected = true;
    dropped.register(this, this.#connection, this);
  }

  #disconnect(): void {
    if (!this.#isConnected) return;
    this.#isConnected = false;
    dropped.unregister(this);
    this.#connection.release();
  }
}

function removeFilesOf({ path, database, gate }: Connection): void {
  try {
    database.transaction(false, () => formatBlank(database, true));
  } catch (error) {
    // Emptying takes a page or two, and a full disk is just when a cache must be removable.
    if (explain(path, error).code !== 'ERR_STORE_FULL') throw error;
  }
  removeFiles(path);
  gate!.discardLocks();
  // Those who wait at the gate in the middle of a loop of writes then look at the file again.
  sleep(TRUST_MS);
}
