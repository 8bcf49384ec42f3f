import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';
import { temporaryFolder } from '@perltie/harness';

export const COMMAND = join(ROOT, 'dist', 'cli', 'cli.js');

/** A folder in which to run the built command. */
export function useCommand() {
  const cwd = temporaryFolder();
  function perltie(args: string[], options = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
      cwd,
      encoding: 'utf8',
      ...options,
    });
    return { status, stdout, stderr };
  }
  return {
    perltie,
    path: (name = '') => join(cwd, name),
    start: (args: string[]) => spawn(process.execPath, [COMMAND, ...args], { cwd }),
  };
}
