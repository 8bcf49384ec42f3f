import { PerltieError } from '@perltie/core';

export function changedError(name: string): PerltieError {
  return new PerltieError('ERR_FILE_CHANGED', `TieFile: something else changed ${name} while it was being read`);
}

export function rewrittenError(name: string): PerltieError {
  const reason = `${name} was rewritten while stores to it were deferred, so they have not been written`;
  return new PerltieError('ERR_FILE_CHANGED', `TieFile: ${reason}; untie the array first, or call discard`);
}

export function readOnlyError(name: string): PerltieError {
  return new PerltieError('ERR_READ_ONLY', `TieFile: ${name} is open for reading only`);
}

export function closedError(name: string): PerltieError {
  return new PerltieError('ERR_CLOSED', `TieFile: ${name} has been closed`);
}
