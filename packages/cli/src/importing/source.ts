import { createReadStream, statSync } from 'node:fs';
import { PerltieError } from '@perltie/core';
import { readPerlFile, type ReadPerlFileOptions } from '@perltie/perl-data';
import { type PerlFormat, perlFormatOf } from '@perltie/shared';
import { readJsonLines } from '../json-lines/read';
import type { Parts } from './fill';

const STANDARD_INPUT = '-';

/** `undefined` for what can only be JSON lines. */
export function formatOf(path: string): PerlFormat | undefined {
  if (path === STANDARD_INPUT) return undefined;
  const format = perlFormatOf(path);
  if (format) return format;
  const stats = statSync(path, { throwIfNoEntry: false });
  const half = (stats ? [path] : [`${path}.pag`, `${path}.dir`]).find(isHalfOfPair);
  if (half !== undefined) {
    throw new PerltieError('ERR_UNREADABLE_FILE', `${half} cannot be read: SDBM and NDBM need both a .pag and a .dir`);
  }
  if (!stats) throw new PerltieError('ERR_NO_SUCH_STORE', `There is no file ${path}`);
  if (stats.isDirectory()) throw new PerltieError('ERR_UNKNOWN_FORMAT', `${path} is a folder`);
  return undefined;
}

function isHalfOfPair(path: string): boolean {
  return /\.(pag|dir)$/.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

export function partsOf(path: string, format: PerlFormat | undefined, options: ReadPerlFileOptions): Parts {
  if (format) return [readPerlFile(path, options)];
  if (path === STANDARD_INPUT) return readJsonLines('The standard input', () => process.stdin);
  return readJsonLines(path, () => createReadStream(path));
}
