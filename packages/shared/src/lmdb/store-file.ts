import { mkdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Access, Connection } from './connection';
import { explain, fileError, hasCode } from './errors';
import { lockOf, removeFiles } from './files';
import type { Records } from './records';
import { verify } from './verify';

/** By real path. A second connection to a file would wait for ever on a transaction of the first. */
const inUse = new Map<string, StoreFile>();

/** The store at one path, for all its users in this thread. When the file is removed, it moves on to the next one. */
export class StoreFile {
  readonly path: string;
  /** How to open the next file: as the first user who could write asked. */
  #access: Access;
  #connection: Connection | undefined;
  #users = 0;

  private constructor(path: string, access: Access) {
    this.path = path;
    this.#access = access;
  }

  /** Each call needs a `release`. */
  static acquire(given: string, access: Access): StoreFile {
    if (access.create) mkdirSync(dirname(given), { recursive: true, mode: folderMode(access.mode) });
    const path = realPath(given);
    const file = inUse.get(path) ?? new StoreFile(path, access);
    file.#admit(access);
    inUse.set(path, file);
    return file.retain();
  }

  retain(): this {
    this.#users++;
    return this;
  }

  release(): void {
    if (--this.#users > 0) return;
    inUse.delete(this.path);
    this.#disconnect();
  }

  read<R>(body: (records: Records) => R): R {
    return this.#current().records.read(body);
  }

  /** `read`, for a body that gives `undefined` if it finds nothing. A find skips the check for a removed file. */
  find<R>(body: (records: Records) => R | undefined): R | undefined {
    // Removing empties the file first, so one in which something is found has not been removed.
    const connection = this.#connection;
    return connection?.records.read(body) ?? (this.#current() === connection ? undefined : this.read(body));
  }

  /** Makes a change: in the transaction that is under way, or else in one of its own. */
  write<R>(durable: boolean, body: (records: Records) => R): R {
    const records = this.#connection?.records;
    return records?.isWriting ? body(records) : this.transaction(durable, body);
  }

  transaction<R>(durable: boolean, body: (records: Records) => R): R {
    return this.#exclusively(({ records }) => records.write(durable, body));
  }

  /** Runs `body` while no commit can change the file. A user who may only read it has no lock to take. */
  whileStill(body: () => void): void {
    if (this.#current().gate) this.#exclusively(body);
    else body();
  }

  remove(): void {
    this.#exclusively(({ records, gate }) => {
      try {
        records.write(false, () => records.format());
      } catch (error) {
        // Emptying takes a page or two, and a full disk is just when a cache must be removable.
        if (explain(this.path, error).code !== 'ERR_STORE_FULL') throw error;
      }
      removeFiles(this.path, lockOf(this.path));
      gate!.remove();
    });
    this.#disconnect();
  }

  /** Makes sure that the file is sound, and that a new user can have the access that it asks for. */
  #admit(access: Access): void {
    if (this.#access.readonly) this.#access = access;
    const known = this.#connection;
    if (known && !known.gate && !access.readonly) this.#disconnect();
    if (this.#current(access) === known && known.gate) this.#exclusively(() => verify(this.path));
  }

  #exclusively<R>(body: (connection: Connection) => R): R {
    for (;;) {
      const connection = this.#connection ?? this.#current();
      if (connection.records.isWriting) return body(connection);
      if (!connection.gate) throw fileError('ERR_READ_ONLY', this.path, 'may only be read by this user');
      const outcome = connection.gate.hold(() => (connection.isOrphaned() ? undefined : { result: body(connection) }));
      if (outcome) return outcome.result;
      this.#disconnect();
    }
  }

  #current(access = this.#access): Connection {
    if (this.#connection?.records.isWriting === false && this.#connection.isOrphaned()) this.#disconnect();
    return (this.#connection ??= Connection.open(this.path, access));
  }

  #disconnect(): void {
    this.#connection?.close();
    this.#connection = undefined;
  }
}

/** Lets into a folder those who may read its file. */
export function folderMode(fileMode: number): number {
  return fileMode | ((fileMode & 0o444) >> 2);
}

/** The path with no links in it, though its last parts need not exist. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (!hasCode(error, 'ENOENT') || path === dirname(path)) throw error;
    return join(realPath(dirname(path)), basename(path));
  }
}
