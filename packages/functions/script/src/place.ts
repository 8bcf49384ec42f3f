import { PROGRAM_NAME, scriptPath } from './program-name';

/** A line of a stack: `at name (FILE:LINE:COLUMN)`, or `at FILE:LINE:COLUMN`. */
const FRAME = /^\s+at (?:async )?(?:[^/]*? \((.+):(\d+):\d+\)|(.+):(\d+):\d+)$/m;

/** Perl's ` at FILE line N.` for the call of `callee`. It reads the stack's text, to which source maps have been applied. */
export function placeOfCall(callee: (...args: never[]) => unknown): string {
  const holder: { stack?: unknown } = {};
  Error.captureStackTrace(holder, callee);
  const frame = FRAME.exec(String(holder.stack));
  return frame ? ` at ${nameOf(frame[1] ?? frame[3])} line ${frame[2] ?? frame[4]}.` : '';
}

function nameOf(file: string): string {
  const path = file.startsWith('file:') ? process.getBuiltinModule('node:url').fileURLToPath(file) : file;
  return path === '[eval]' ? '-e' : path === mainFile() ? PROGRAM_NAME : path;
}

/** A stack names the main script by its real path, whatever links it was run through. */
function mainFile(): string | undefined {
  try {
    return scriptPath && process.getBuiltinModule('node:fs').realpathSync(scriptPath);
  } catch {
    return scriptPath;
  }
}
