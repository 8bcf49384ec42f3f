import { closeSync, fchmodSync, fsyncSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { hasCode } from './errors';

/** The permissions for a new file, and whether the umask applies to them. */
export interface Permissions {
  mode: number;
  umask: boolean;
}

/** The file in which LMDB keeps the locks for the one at `path`. */
export function lockOf(path: string): string {
  return `${path}-lock`;
}

/** LMDB fits its table of readers to the lock file, at 64 bytes each. */
export const LOCK_BYTES = 65536;

export function withFile<R>(path: string, flags: string, use: (descriptor: number) => R, mode?: number): R {
  const descriptor = openSync(path, flags, mode);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Makes a file of zeros, unless there is one. LMDB would make its lock file sparse and then map it, which on a full
 * disk ends in SIGBUS. The zeros are appended, so they cannot land on what a quicker process has put there.
 */
export function ensureFile(path: string, size: number, { mode, umask }: Permissions): void {
  const fill = (descriptor: number) => {
    if (!umask) fchmodSync(descriptor, mode);
    try {
      writeFileSync(descriptor, Buffer.alloc(size));
    } catch (error) {
      removeFiles(path);
      throw error;
    }
  };
  try {
    withFile(path, 'ax', fill, mode);
  } catch (error) {
    if (!hasCode(error, 'EEXIST')) throw error;
  }
}

export function removeFiles(...paths: string[]): void {
  for (const path of paths) rmSync(path, { force: true });
}

/** Waits until a file, or the list of names in a folder, is on the disk. */
export function flush(path: string): void {
  withFile(path, 'r', fsyncSync);
}
