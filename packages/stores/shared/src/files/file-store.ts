import { accessSync, constants, existsSync, lstatSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Store } from '../store';
import { explain, fileError } from '../system/errors';
import { FileVolume } from './file-volume';
import { digest } from '../records/records';

const SHARED_MEMORY = '/dev/shm';

/**
 * The default store: a file for each key, in `PERLTIE_DIR` or else in a folder of this user's.
 * @internal
 */
export const fileStore: Store = {
  has: (key) => existsSync(pathOf(key)),
  open(key, mode = 0o600) {
    const access = { mode, umask: false, readonly: false, create: true, durable: false, isCache: true };
    const checkFolder = process.env.PERLTIE_DIR ? undefined : defaultFolder;
    return new FileVolume(pathOf(key), { ...access, checkFolder });
  },
};

/** The start of the name is for people. The digest tells keys apart, on a file system that ignores case too. */
function pathOf(key: string): string {
  const name = `${key.slice(0, 32).replace(/\W/g, '_')}-${digest(key).slice(0, 32)}`;
  return join(process.env.PERLTIE_DIR || defaultFolder(), name);
}

/** Anyone can make things in the parent folder, so what is found under this name is not taken on trust. */
function defaultFolder(): string {
  const user = process.geteuid?.();
  const folder = join(isWritable(SHARED_MEMORY) ? SHARED_MEMORY : tmpdir(), `perltie-${user ?? 'caches'}`);
  const refuse = (fault: string) => fileError('ERR_UNSAFE_FOLDER', folder, `${fault}; remove it, or set PERLTIE_DIR`);
  try {
    if (!lstatSync(folder, { throwIfNoEntry: false })) mkdirSync(folder, { recursive: true, mode: 0o700 });
    const stats = lstatSync(folder);
    if (!stats.isDirectory()) throw refuse(stats.isSymbolicLink() ? 'is a link' : 'is not a folder');
    if (user !== undefined && stats.uid !== user) throw refuse('belongs to another user');
    if (user !== undefined && stats.mode & 0o022) throw refuse('can be written by other users');
    return folder;
  } catch (error) {
    throw explain(folder, error);
  }
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
