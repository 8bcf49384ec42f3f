import { createHash } from 'node:crypto';
import { chmodSync, closeSync, constants, lstatSync, openSync, readdirSync, readlinkSync, readSync } from 'node:fs';
import { decodeText, encodeText } from '@perltie/text';

/** A file, a folder or the like. */
export interface Entry {
  kind: 'file' | 'folder' | 'link' | 'special file';
  permissions: number;
  /** The digest of a file, or the target of a link. */
  contents: string;
}

/** All that is below a folder, by its path from there. */
export type Listing = Map<string, Entry>;

const CHUNK_BYTES = 1 << 18;

export function listFolder(folder: string): Listing {
  return new Map(entriesBelow(folder, '', Buffer.allocUnsafe(CHUNK_BYTES)));
}

/** A path as bytes, since a program may make a file whose name is not UTF-8. */
export function pathIn(folder: string, path: string): Buffer {
  return Buffer.from(encodeText(`${folder}/${path}`));
}

export function isSameEntry(one: Entry | undefined, other: Entry | undefined): boolean {
  return one?.kind === other?.kind && one?.contents === other?.contents && one?.permissions === other?.permissions;
}

function* entriesBelow(top: string, prefix: string, chunk: Buffer): Generator<[string, Entry]> {
  for (const name of readdirSync(pathIn(top, prefix), 'buffer')) {
    const path = prefix + decodeText(name);
    const entry = entryAt(pathIn(top, path), chunk);
    yield [path, entry];
    if (entry.kind === 'folder') yield* entriesBelow(top, `${path}/`, chunk);
  }
}

/** What a program has locked its owner out of is opened up, so that it can be read and then removed. */
function entryAt(path: Buffer, chunk: Buffer): Entry {
  const stats = lstatSync(path);
  const permissions = stats.mode & 0o777;
  if (stats.isSymbolicLink()) return { kind: 'link', permissions: 0, contents: readlinkSync(path) };
  const needed = stats.isDirectory() ? constants.S_IRWXU : constants.S_IRUSR;
  if ((permissions & needed) !== needed) chmodSync(path, permissions | needed);
  if (stats.isFile()) return { kind: 'file', permissions, contents: digestOf(path, chunk) };
  return { kind: stats.isDirectory() ? 'folder' : 'special file', permissions, contents: '' };
}

function digestOf(path: Buffer, chunk: Buffer): string {
  const digest = createHash('sha256');
  const descriptor = openSync(path, 'r');
  try {
    for (let length; (length = readSync(descriptor, chunk)) > 0;) digest.update(chunk.subarray(0, length));
  } finally {
    closeSync(descriptor);
  }
  return digest.digest('hex');
}
