import { constants } from 'node:os';
import { types } from 'node:util';
import { PerltieError, show } from '@perltie/core';

// LMDB reports a write that the disk took only part of as EIO.
const NO_ROOM = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EIO'] as const;
const MDB_PAGE_NOTFOUND = -30797;
const MDB_CORRUPTED = -30796;

/** Whether the error is one of these. Node gives a code by its name, and lmdb by its number. */
export function hasCode(error: unknown, ...names: (keyof typeof constants.errno)[]): boolean {
  const { code } = error as { code?: string | number };
  return names.some((name) => code === name || code === constants.errno[name]);
}

export function fileError(code: string, path: string, fault: string, options?: { cause: unknown }): PerltieError {
  return new PerltieError(code, `${JSON.stringify(path)} ${fault}`, options);
}

/** An error of the system's or of LMDB's, as one that names the file and has a stable code. */
export function explain(path: string, cause: unknown): PerltieError {
  if (cause instanceof PerltieError) return cause;
  const error = (code: string, fault: string) => fileError(code, path, `${fault}: ${reasonOf(cause)}`, { cause });
  if (hasCode(cause, ...NO_ROOM)) return error('ERR_STORE_FULL', 'cannot be written, as its disk is full or failing');
  if (isDamage(cause)) return error('ERR_STORE_DAMAGED', 'is damaged');
  return error('ERR_STORE_FAILED', 'cannot be used');
}

/** What went wrong, from anything that was thrown. */
export function reasonOf(thrown: unknown): string {
  return types.isNativeError(thrown) ? thrown.message : show(thrown);
}

/** Whether LMDB found a bad page, or a record could not be parsed. */
function isDamage(error: unknown): boolean {
  const { code, name } = error as { code?: string | number; name?: string };
  return name === 'SyntaxError' || code === 'ERR_OUT_OF_RANGE' || code === MDB_PAGE_NOTFOUND || code === MDB_CORRUPTED;
}
