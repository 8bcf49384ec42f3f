import {
  type BigIntStats,
  closeSync,
  constants,
  copyFileSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  renameSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { hasCode } from './errors';

/** The permissions for a new file, and whether the umask applies to them. */
export interface Permissions {
  mode: number;
  umask: boolean;
  /** Whom to give the file to, as far as this user may. */
  owner?: { uid: number; gid: number };
}

/** The file in which LMDB keeps the locks for the one at `path`. */
export function lockOf(path: string): string {
  return `${path}-lock`;
}

/** The file whose lock is held to open, write or remove the store at `path`. */
export function gateOf(path: string): string {
  return `${path}-gate`;
}

/** LMDB fits its table of readers to the lock file, at 64 bytes each. */
const LOCK_BYTES = 65536;

export function withFile<R>(path: string, flags: string, use: (descriptor: number) => R, mode?: number): R {
  const descriptor = openSync(path, flags, mode);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** `withFile`, to read a file that another user may have removed since it was last seen. Then it gives `undefined`. */
export function withFileIfThere<R>(path: string, use: (descriptor: number) => R): R | undefined {
  try {
    return withFile(path, 'r', use);
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw error;
  }
}

/** Makes a file, unless there is one, and says whether it did. Its contents are appended, so they overwrite nothing. */
export function createFile(path: string, contents: string | Buffer, { mode, umask, owner }: Permissions): boolean {
  const fill = (descriptor: number) => {
    try {
      if (!umask) fchmodSync(descriptor, mode);
      if (owner) giveAway(descriptor, owner);
      writeFileSync(descriptor, contents);
    } catch (error) {
      removeFiles(path);
      throw error;
    }
  };
  try {
    withFile(path, 'ax', fill, mode);
    return true;
  } catch (error) {
    if (hasCode(error, 'EEXIST')) return false;
    throw error;
  }
}

/** `createFile` for a lock file. LMDB would make it sparse and then map it, which on a full disk ends in SIGBUS. */
export function createLockOf(path: string, permissions: Permissions): boolean {
  return createFile(lockOf(path), Buffer.alloc(LOCK_BYTES), permissions);
}

/** Makes the folders above a file, and lets into them those who may read the file. */
export function createFoldersOf(path: string, fileMode: number): void {
  mkdirSync(dirname(path), { recursive: true, mode: fileMode | ((fileMode & 0o444) >> 2) });
}

/** Puts a copy of `source` at `target` in one step, on the disk. `source` has to stay as it is meanwhile. */
export function placeCopy(source: string, target: string, owner?: Permissions['owner']): void {
  const partial = join(dirname(target), `.perltie-${crypto.randomUUID()}`);
  try {
    copyFileSync(source, partial, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
    if (owner) withFile(partial, 'r', (descriptor) => giveAway(descriptor, owner));
    flush(partial);
    renameSync(partial, target);
    flush(dirname(target));
  } finally {
    removeFiles(partial);
  }
}

export function removeFiles(...paths: string[]): void {
  for (const path of paths) {
    try {
      unlinkSync(path);
    } catch (error) {
      if (!hasCode(error, 'ENOENT')) throw error;
    }
  }
}

/** Waits until a file, or the list of names in a folder, is on the disk. */
export function flush(path: string): void {
  if (process.platform !== 'win32') withFile(path, 'r', fsyncSync);
  // Windows flushes only a file that is open for writing, and no folder.
  else if (!statSync(path).isDirectory()) withFile(path, 'r+', fsyncSync);
}

/** It follows no link, and gives big integers, as an inode's number may be too large for a double. */
export function statsOf(path: string): BigIntStats | undefined {
  return lstatSync(path, { bigint: true, throwIfNoEntry: false });
}

/** Numbers of inodes are used again, so the answer is sure only while one of the two files is open. */
export function isSameFile(one: BigIntStats | undefined, other: BigIntStats | undefined): boolean {
  return one !== undefined && one.ino === other?.ino && one.dev === other.dev;
}

/** Only root may change a file's user, but any member of a group may give a file to that group. */
function giveAway(descriptor: number, { uid, gid }: { uid: number; gid: number }): void {
  try {
    fchownSync(descriptor, process.geteuid?.() === 0 ? uid : -1, gid);
  } catch (error) {
    if (!hasCode(error, 'EPERM', 'EINVAL', 'ENOTSUP')) throw error;
  }
}
