// From Perl's flags to an open file.
import { closeSync, existsSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { PerltieError } from '@perltie/core';
import { setErrno } from '@perltie/core/internal';
import { checkArgument, wholeNumber } from '@perltie/kit';
import { explain, fileError, filePath, StoreFile } from '@perltie/shared/internal';
import { O_CREAT, O_EXCL, O_TRUNC } from './constants';
import type { Opening } from './types';

const FLAGS = wholeNumber('flags such as O_RDWR | O_CREAT', 0);
const MODE = wholeNumber('permissions such as 0o644', 0, 0o7777);

/** What Perl's `$!` would be, for the refusals that are not the system's own. */
const ERRNOS: Partial<Record<string, string>> = { ERR_NO_SUCH_STORE: 'ENOENT', ERR_EXISTS: 'EEXIST' };

export function checkPath(owner: string, path: unknown): string {
  return checkArgument(owner, 'path', filePath, path);
}

/** Reads `O_` flags. As in DB_File, any flag at all opens the file for writing. */
export function openingBy(owner: string, path: string | undefined, flags: number, mode: number): Opening {
  checkArgument(owner, 'flags', FLAGS, flags);
  checkArgument(owner, 'mode', MODE, mode);
  const has = (flag: number) => (flags & flag) !== 0;
  const create = has(O_CREAT);
  return {
    path,
    readonly: flags === 0,
    create,
    exclusive: create && has(O_EXCL),
    truncate: has(O_TRUNC),
    durable: false,
    mode,
  };
}

/** Opens the file. A failure also sets `ERRNO`, so that a port can report it as its Perl did. */
export function openFile(path: string, { readonly, create, exclusive, durable, mode: asked }: Opening): StoreFile {
  // The store reopens its files, so their owner must be able to read and write them.
  const mode = (asked & 0o777) | 0o600;
  try {
    if (!existsSync(dirname(path))) throw fileError('ERR_NO_SUCH_STORE', path, 'is in a folder that does not exist');
    if (exclusive) createAlone(path, mode);
    return new StoreFile(path, { readonly, create, durable, mode, umask: true, isCache: false });
  } catch (error) {
    if (error instanceof PerltieError) setErrno(ERRNOS[error.code] ?? systemCodeOf(error.cause) ?? 'EINVAL');
    throw error;
  }
}

/** Makes an empty file, which then becomes a store. */
function createAlone(path: string, mode: number): void {
  try {
    closeSync(openSync(path, 'wx', mode));
  } catch (cause) {
    if (systemCodeOf(cause) !== 'EEXIST') throw explain(path, cause);
    throw fileError('ERR_EXISTS', path, 'exists already, and was opened with O_EXCL', { cause });
  }
}

function systemCodeOf(cause: unknown): string | undefined {
  const code = (cause as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' && /^E[A-Z]+$/.test(code) ? code : undefined;
}
