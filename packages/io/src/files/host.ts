import { PerltieError } from '@perltie/core';

type Files = typeof import('node:fs');

/** Node's `process`. A browser has none, or a bundler's stand-in. */
export function host(): NodeJS.Process | undefined {
  const found = globalThis.process as Partial<NodeJS.Process> | undefined;
  return found?.getBuiltinModule ? (found as NodeJS.Process) : undefined;
}

/** `process`, for what cannot be done without it. */
export function node(): NodeJS.Process {
  const found = host();
  if (found) return found;
  const message = 'Files and the standard handles need Node 20.16 or later; elsewhere, tie the handle or open a box';
  throw new PerltieError('ERR_NOT_SUPPORTED', message);
}

let loaded: Files | undefined;

/** Not an import, so that this package can be bundled for a browser. */
export function files(): Files {
  return (loaded ??= node().getBuiltinModule('node:fs'));
}

/** Whether the 'exit' listeners have begun. One that is added from then on is never called. */
export function isExiting(): boolean {
  return (node() as { _exiting?: boolean })._exiting === true;
}

/** An error such as `Cannot read notes.txt: no such file or directory`, with the system's code. */
export function systemError(action: string, name: string, cause: unknown): PerltieError {
  const { code, errno, message } = cause as NodeJS.ErrnoException;
  const reasons = node().getBuiltinModule('node:util').getSystemErrorMap();
  const reason = reasons.get(errno ?? 0)?.[1] ?? message;
  return new PerltieError(code ?? 'EIO', `Cannot ${action} ${name}: ${reason}`, { cause });
}
