import { PerltieError } from '@perltie/core';

const ADVICE: Partial<Record<string, string>> = {
  EMFILE: '. A tied file stays open until it is untied: call untie, or declare the array with `using`',
};

/** An error of the system's, under its own code, with the file's name. `what` reads as `cannot open "notes.txt"`. */
export function systemError(what: string, cause: unknown): PerltieError {
  const { code = 'EIO', message } = cause as { code?: string; message: string };
  return new PerltieError(code, `TieFile: ${what}: ${message}${ADVICE[code] ?? ''}`, { cause });
}

export function changedError(name: string): PerltieError {
  return new PerltieError('ERR_FILE_CHANGED', `TieFile: something else changed ${name} while it was being read`);
}

export function readOnlyError(name: string): PerltieError {
  return new PerltieError('ERR_READ_ONLY', `TieFile: ${name} is open for reading only`);
}

export function closedError(name: string): PerltieError {
  return new PerltieError('ERR_CLOSED', `TieFile: ${name} has been closed`);
}
