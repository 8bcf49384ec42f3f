import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { Database, Gate, loadAddon } from '../addon';
import { formatBlank } from '../records/records';
import { fileError, hasCode } from '../system/errors';
import {
  createFile,
  createFoldersOf,
  createLockOf,
  flush,
  gateOf,
  lockOf,
  type Permissions,
  removeFiles,
  statsOf,
  withFile,
} from '../system/file-system';
import { hasWorkers, sleep, TRUST_MS } from '../system/threads';
import { hasGate } from './identity';
import { refusePerlFile, verify } from './verify';

const REFUSALS = ['EACCES', 'EROFS', 'EPERM'] as const;

/** How a file is to be opened. */
export interface Access extends Permissions {
  readonly: boolean;
  create: boolean;
  durable: boolean;
  isCache: boolean;
  /** Throws if the file's folder is no longer to be trusted. */
  checkFolder?: (() => void) | undefined;
}

/**
 * Opens the file at `path`, and makes it if it is missing and `access` says so. `use` is called before anybody else can
 * remove the file. It gets no gate if the file is read without locks.
 */
export function openStore<R extends object>(
  path: string,
  access: Access,
  use: (database: Database, gate?: Gate) => R,
): R {
  // A missing peer is reported before any file is made.
  loadAddon();
  access.checkFolder?.();
  refusePerlFile(path);
  if (access.create) createFoldersOf(path, access.mode);
  else requireFile(path);
  verifyIfGateless(path);
  if (!access.readonly) requireWritable(path);
  else if (!takesLocksToRead(path)) return use(openToRead(path));
  for (;;) {
    const permissions = permissionsBeside(path, access);
    const gate = new Gate(path, permissions);
    const open = () => gate.isCurrent() && use(openDatabase(path, access, permissions, gate), gate);
    let opened;
    try {
      opened = gate.inTurn(() => gate.lock(open));
      if (opened) return opened;
    } finally {
      if (!opened) gate.close();
    }
  }
}

function requireFile(path: string): void {
  if (!statsOf(path)) throw fileError('ERR_NO_SUCH_STORE', path, 'does not exist');
}

function requireWritable(path: string): void {
  try {
    withFile(path, 'r+', () => undefined);
  } catch (cause) {
    if (!hasCode(cause, ...REFUSALS)) return;
    throw fileError('ERR_READ_ONLY', path, `is read-only for this user (${(cause as { code: string }).code})`, {
      cause,
    });
  }
}

/**
 * A reader makes no files, so it takes locks only if a writer has made them. The exception is a process with several
 * threads: they share one opening of a file, so one that had no locks would keep the others from writing.
 */
function takesLocksToRead(path: string): boolean {
  return (hasGate(path) || hasWorkers()) && mayWrite(path);
}

/** Refuses another program's file before a gate is put beside it. */
function verifyIfGateless(path: string): void {
  try {
    if (!hasGate(path)) verify(path);
  } catch (error) {
    // With a gate there now, a writer came meanwhile, and only a look from inside the gate counts.
    if (!hasGate(path)) throw error;
  }
}

/** Whether this user may write the file, and take its locks. */
function mayWrite(path: string): boolean {
  return [path, lockOf(path), gateOf(path), lockOf(gateOf(path))].every(mayWriteOrMake);
}

function mayWriteOrMake(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return true;
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return mayWriteOrMake(dirname(file));
    if (hasCode(error, ...REFUSALS)) return false;
    throw error;
  }
}

/** The files beside a store belong to the store's owner, and are open to the same users as the store. */
function permissionsBeside(path: string, forNewStore: Permissions): Permissions {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats ? { mode: (stats.mode & 0o666) | 0o600, umask: false, owner: stats } : forNewStore;
}

function openToRead(path: string): Database {
  if (verify(path) === 'blank') throw fileError('ERR_NOT_A_STORE', path, 'is empty');
  const hadLock = existsSync(lockOf(path));
  const database = new Database(path, true);
  // LMDB makes a lock wherever it can. This one would be ours, and would keep the store's owner out.
  if (!hadLock && existsSync(lockOf(path)) && !hasGate(path)) removeFiles(lockOf(path));
  return database;
}

/** Call it while holding the gate. */
function openDatabase(path: string, access: Access, permissions: Permissions, gate: Gate): Database {
  if (!access.create) requireFile(path);
  const isBlank = verify(path) === 'blank';
  if (isBlank && access.readonly) throw fileError('ERR_NOT_A_STORE', path, 'is empty');
  const isNew = createFile(path, '', permissions);
  let database;
  try {
    // The lock of a file that was deleted or replaced may still be in use by those who have yet to notice.
    if (gate.changesTo(statsOf(path)!) || isNew) removeFiles(lockOf(path));
    const hasNewLocks = createLockOf(path, permissions) || gate.isNew;
    // Those who have the file open under other locks, or under none, notice within this time.
    if (hasNewLocks && !isNew) sleep(TRUST_MS);
    database = new Database(path, false);
    if (isBlank) database.transaction(access.durable, (blank) => formatBlank(blank, access.isCache));
    if (isBlank && access.durable) flush(dirname(path));
    return database;
  } catch (error) {
    database?.close();
    if (isNew) removeFiles(path, lockOf(path));
    throw error;
  }
}
