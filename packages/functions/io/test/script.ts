import { ROOT } from '@perltie/build';
import { run } from '@perltie/harness';

const PRELUDE = `
  const { local, tie, untie, num } = require('${ROOT}/dist/core');
  const { ARGV, handle, open, print, say, STDERR, STDIN, STDOUT, StdHandle } = require('${ROOT}/dist/io');
  const times = (count, act) => { for (let at = 0; at < count; at++) act(at); };
`;

/** Runs a line of bash in `cwd`, in which the command `script` runs `source` against the built package. */
export function shell(line, source, cwd) {
  const env = { NODE: process.execPath, SOURCE: PRELUDE + source };
  return run('bash', ['-c', `script() { "$NODE" -e "$SOURCE" script "$@"; }; ${line}`], { env, cwd, timeout: 50_000 });
}

export const numbered = (count) => Array.from({ length: count }, (_, at) => `${at}\n`).join('');
