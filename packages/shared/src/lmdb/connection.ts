import { accessSync, closeSync, constants, existsSync, fstatSync, openSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { lmdb } from './environment';
import { fileError, hasCode } from './errors';
import { ensureFile, flush, LOCK_BYTES, lockOf, type Permissions, removeFiles } from './files';
import { Gate, gateOf } from './gate';
import { Records } from './records';
import { refusePerlFile, verify } from './verify';

/** How a file is to be opened. */
export interface Access extends Permissions {
  readonly: boolean;
  create: boolean;
  durable: boolean;
}

/** One file, open: its records and its gate. */
export class Connection {
  readonly records: Records;
  /** Absent when this user may only read the file. */
  readonly gate: Gate | undefined;
  readonly #descriptor: number;

  private constructor(path: string, records: Records, gate?: Gate) {
    this.records = records;
    this.gate = gate;
    this.#descriptor = openSync(path, 'r');
  }

  /** Opens the file at `path`, and makes it if it is missing and `access` says so. */
  static open(path: string, access: Access): Connection {
    // A missing peer is reported before any file is made.
    lmdb();
    refusePerlFile(path);
    if (!access.create && !existsSync(path)) throw fileError('ERR_NO_SUCH_STORE', path, 'does not exist');
    verifyIfGateless(path);
    if (access.readonly && !mayWrite(path)) return new Connection(path, openToRead(path));
    for (;;) {
      const permissions = permissionsBeside(path, access);
      const gate = new Gate(path, permissions);
      let connection;
      try {
        connection = gate.hold(
          () => gate.isCurrent() && new Connection(path, openRecords(path, access, permissions), gate),
        );
        if (connection) return connection;
      } finally {
        if (!connection) gate.close();
      }
    }
  }

  /** Whether the file has been deleted or replaced since it was opened. */
  isOrphaned(): boolean {
    return fstatSync(this.#descriptor).nlink === 0;
  }

  close(): void {
    this.records.close();
    this.gate?.close();
    closeSync(this.#descriptor);
  }
}

/** Refuses another program's file before a gate is put beside it. */
function verifyIfGateless(path: string): void {
  const hasGate = () => existsSync(lockOf(gateOf(path)));
  try {
    if (!hasGate()) verify(path);
  } catch (error) {
    // With a gate there now, a writer came meanwhile, and only a look from inside the gate counts.
    if (!hasGate()) throw error;
  }
}

/** Whether this user may write the file, and take its locks. */
function mayWrite(path: string): boolean {
  const needed = [path, lockOf(path), gateOf(path), lockOf(gateOf(path))];
  try {
    for (const file of needed) accessSync(existsSync(file) ? file : dirname(path), constants.W_OK);
    return true;
  } catch (error) {
    if (hasCode(error, 'EACCES', 'EROFS', 'EPERM')) return false;
    throw error;
  }
}

/** The files beside a store are open to the same users as the store. */
function permissionsBeside(path: string, forNewStore: Permissions): Permissions {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats ? { mode: (stats.mode & 0o666) | 0o600, umask: false } : forNewStore;
}

function openToRead(path: string): Records {
  if (verify(path) === 'blank') throw fileError('ERR_NOT_A_STORE', path, 'is empty');
  return new Records(path, true);
}

/** Call it while holding the gate. */
function openRecords(path: string, access: Access, permissions: Permissions): Records {
  const isBlank = verify(path) === 'blank';
  if (isBlank && access.readonly) throw fileError('ERR_NOT_A_STORE', path, 'is empty');
  const isNew = !existsSync(path);
  // The locks of a deleted store may still be in use by those who have yet to notice.
  if (isNew) removeFiles(lockOf(path));
  let records;
  try {
    ensureFile(path, 0, permissions);
    ensureFile(lockOf(path), LOCK_BYTES, permissions);
    records = new Records(path, false);
    if (isBlank) records.write(access.durable, (blank) => blank.format());
    if (isBlank && access.durable) flush(dirname(path));
    return records;
  } catch (error) {
    records?.close();
    if (isNew) removeFiles(path, lockOf(path));
    throw error;
  }
}
