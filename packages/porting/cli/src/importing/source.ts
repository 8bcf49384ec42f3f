import { createReadStream, createWriteStream, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { PerltieError } from '@perltie/core';
import { encodingNamed } from '@perltie/io/internal';
import { readPerlFile, type ReadPerlFileOptions } from '@perltie/perl-data';
import { allowsDuplicates } from '@perltie/perl-data/internal';
import { isStoreFile, type PerlFormat, perlFormatOf } from '@perltie/shared/internal';
import type { Entry } from '../json-lines/line';
import { readJsonLines } from '../json-lines/read';
import { usageError } from '../verb';

const STANDARD_INPUT = '-';

/** What is to be imported. With no `format`, it can only be JSON lines. */
export interface Source {
  path: string;
  format?: PerlFormat;
  allowsDuplicates?: boolean;
}

export function checkEncoding(name: string): void {
  try {
    encodingNamed(name);
  } catch (error) {
    throw usageError((error as Error).message);
  }
}

export function sourceAt(path: string): Source {
  if (path === STANDARD_INPUT) return { path };
  const format = perlFormatOf(path);
  if (format) return { path, format, allowsDuplicates: allowsDuplicates(format) };
  const stats = statSync(path, { throwIfNoEntry: false });
  const half = (stats ? [path] : [`${path}.pag`, `${path}.dir`]).find(isHalfOfPair);
  if (half !== undefined) {
    throw new PerltieError('ERR_UNREADABLE_FILE', `${half} cannot be read: SDBM and NDBM need both a .pag and a .dir`);
  }
  if (!stats) throw new PerltieError('ERR_NO_SUCH_STORE', `There is no file ${path}`);
  if (stats.isDirectory()) throw new PerltieError('ERR_UNKNOWN_FORMAT', `${path} is a folder`);
  if (stats.isFile() && isStoreFile(path)) {
    throw new PerltieError('ERR_UNKNOWN_FORMAT', `${path} is a store of perltie's already, and needs no import`);
  }
  return { path };
}

/** JSON lines are read twice, first for their encoding. So those from a pipe are saved in `spareFolder`. */
export async function entriesOf(
  { path, format }: Source,
  options: ReadPerlFileOptions,
  spareFolder: string,
): Promise<Iterable<Entry>> {
  if (format) return readPerlFile(path, options);
  const isInput = path === STANDARD_INPUT;
  if (!isInput && statSync(path).isFile()) return readJsonLines(path, path, options);
  const saved = join(spareFolder, 'input');
  await pipeline(isInput ? process.stdin : createReadStream(path), createWriteStream(saved));
  return readJsonLines(saved, isInput ? 'The standard input' : path, options);
}

function isHalfOfPair(path: string): boolean {
  return /\.(pag|dir)$/.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}
