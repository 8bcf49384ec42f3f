import { resolve } from 'node:path';

/** `perltie check` gives a port the name of its Perl, so that the two print the same. */
const chosen = (globalThis as Record<symbol, unknown>)[Symbol.for('perltie.programName')];

/** The absolute path of the script that was run. There is none under `node -e`. */
export const scriptPath: string | undefined = process.argv[1];

/** Perl's `$0`: the script's path, as it was typed. */
export const PROGRAM_NAME: string = typeof chosen === 'string' ? chosen : scriptPath ? asTyped(scriptPath) : '-e';

/** Node makes the path absolute. Linux still has the command line, and elsewhere the path stays so. */
function asTyped(path: string): string {
  try {
    const words = process.getBuiltinModule('node:fs').readFileSync('/proc/self/cmdline', 'utf8').split('\0');
    return words.slice(1).find((word) => resolve(word) === path) ?? path;
  } catch {
    return path;
  }
}
