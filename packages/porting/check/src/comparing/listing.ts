import { createHash } from 'node:crypto';
import { chmodSync, closeSync, constants, lstatSync, openSync, readdirSync, readlinkSync, readSync } from 'node:fs';
import { relative } from 'node:path';
import { decodeText } from '@perltie/text';
import { asBytes } from '../running/paths';

/** A file, a folder or the like. */
export interface Entry {
  kind: 'file' | 'folder' | 'link' | 'special file';
  permissions: number;
  /** The digest of a file, or the target of a link. */
  contents: string;
}

/** All that is in a mirror, by its path from the user's folder. */
export type Listing = Map<string, Entry>;

const CHUNK_BYTES = 1 << 16;

export function listMirror(mirror: string, folder: string): Listing {
  return new Map(Array.from(entriesBelow(mirror, '/'), ([path, entry]) => [relative(folder, path) || '.', entry]));
}

/** A path as bytes, since a program may make a file whose name is not UTF-8. */
export function pathIn(folder: string, path: string): Buffer {
  return asBytes(`${folder}/${path}`);
}

export function isSameEntry(one: Entry | undefined, other: Entry | undefined): boolean {
  return one?.kind === other?.kind && one?.contents === other?.contents && one?.permissions === other?.permissions;
}

function* entriesBelow(top: string, prefix: string): Generator<[string, Entry]> {
  for (const name of readdirSync(pathIn(top, prefix), 'buffer')) {
    const path = prefix + decodeText(name);
    const entry = entryAt(pathIn(top, path));
    yield [path, entry];
    if (entry.kind === 'folder') yield* entriesBelow(top, `${path}/`);
  }
}

/** What a program has locked its owner out of is opened up, so that it can be read and then removed. */
function entryAt(path: Buffer): Entry {
  const stats = lstatSync(path);
  const permissions = stats.mode & 0o7777;
  if (stats.isSymbolicLink()) return { kind: 'link', permissions: 0, contents: readlinkSync(path) };
  const needed = stats.isDirectory() ? constants.S_IRWXU : constants.S_IRUSR;
  if ((permissions & needed) !== needed) chmodSync(path, permissions | needed);
  if (stats.isFile()) return { kind: 'file', permissions, contents: digestOf(path) };
  return { kind: stats.isDirectory() ? 'folder' : 'special file', permissions, contents: '' };
}

export function digestOf(path: Buffer): string {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const digest = createHash('sha256');
  const descriptor = openSync(path, 'r');
  try {
    for (let length; (length = readSync(descriptor, chunk)) > 0;) digest.update(chunk.subarray(0, length));
  } finally {
    closeSync(descriptor);
  }
  return digest.digest('hex');
}
