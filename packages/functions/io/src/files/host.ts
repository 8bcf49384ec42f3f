import { PerltieError } from '@perltie/core';
import { host } from '@perltie/core/internal';

type Files = typeof import('node:fs');

/** `process`, for what cannot be done without it. */
export function node(): NodeJS.Process {
  const found = host();
  if (found) return found;
  const message = 'Files and the standard handles need Node 20.16 or later; elsewhere, tie the handle or open a box';
  throw new PerltieError('ERR_NOT_SUPPORTED', message);
}

let loaded: Files | undefined;

/** `node:fs`. It is not imported, so that this package can be bundled for a browser. */
export function files(): Files {
  return (loaded ??= node().getBuiltinModule('node:fs'));
}
