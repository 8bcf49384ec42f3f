// A store's locks are files beside it, so all who use one file have to agree on its name.
import { fstatSync, readlinkSync, readSync, realpathSync, writeSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { hasCode } from '../system/errors';
import { isSameFile, statsOf, withFile, withFileIfThere } from '../system/file-system';
import { sleep } from '../system/threads';

/** Where a store with several hard links notes the one to go by: a part of its first page that LMDB does not use. */
const NOTE = { position: 512, bytes: 1024 };
/** Time enough for one who found no name noted, as we did, to note another. */
const RIVAL_MS = 20;

/** The path with no symbolic links in it. Its last parts need not exist, nor need what they link to. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (!hasCode(error, 'ENOENT') || path === dirname(path)) throw error;
  }
  const folder = realPath(dirname(path));
  const name = join(folder, basename(path));
  const target = targetOf(name);
  return target === undefined ? name : realPath(resolve(folder, target));
}

/** The hard link that the file's users have agreed on, if they have. */
export function agreedName(path: string): string | undefined {
  const stats = statsOf(path);
  if (!stats?.isFile() || stats.nlink < 2n) return undefined;
  const note = Buffer.alloc(NOTE.bytes);
  withFileIfThere(path, (descriptor) => readSync(descriptor, note, 0, note.length, NOTE.position));
  const [name] = note.toString().split('\0');
  return isAbsolute(name) && isSameFile(stats, statsOf(name)) ? name : undefined;
}

/** Proposes `path` as the name to go by, and gives the one that is then agreed. It writes, so `path` must be a store. */
export function proposeName(path: string): string {
  const note = Buffer.alloc(NOTE.bytes);
  note.write(path);
  withFile(path, 'r+', (descriptor) => writeSync(descriptor, note, 0, note.length, NOTE.position));
  sleep(RIVAL_MS);
  return agreedName(path) ?? path;
}

/** The name that an open file has now, where the system tells. */
export function nameOfOpenFile(descriptor: number): string | undefined {
  try {
    const name = readlinkSync(`/proc/self/fd/${descriptor}`);
    return isSameFile(statsOf(name), fstatSync(descriptor, { bigint: true })) ? name : undefined;
  } catch {
    return undefined;
  }
}

function targetOf(link: string): string | undefined {
  try {
    return readlinkSync(link);
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'EINVAL')) return undefined;
    throw error;
  }
}
