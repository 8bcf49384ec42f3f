// A real port runs `perltie import OLD NEW` once, and keeps NEW. An example leaves nothing behind, so it does that each time.
import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { scratchFile } from './scratch';

const COMMAND = join(dirname(require.resolve('perltie/cli')), 'cli.js');

/** The path of a store that has the contents of one of Perl's files. */
export function imported(path: string): string {
  const store = scratchFile('imported.store');
  execFileSync(process.execPath, [COMMAND, 'import', path, store]);
  return store;
}
