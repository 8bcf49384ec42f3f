import { constants } from 'node:os';
import { PerltieError } from '@perltie/core';
import { reasonOf } from '../values';

// LMDB reports a write that the disk took only part of as EIO.
const NO_ROOM = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EIO'] as const;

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
  return hasCode(cause, ...NO_ROOM)
    ? fileError('ERR_STORE_FULL', path, `cannot be written, as its disk is full or failing: ${reasonOf(cause)}`, {
        cause,
      })
    : fileError('ERR_STORE_FAILED', path, `cannot be used: ${reasonOf(cause)}`, { cause });
}
