import { setImmediate } from 'node:timers/promises';
import { flushAll } from '@perltie/core/internal';
import { escapeControls, hasDuplicates, pairsOfStore } from '@perltie/shared/internal';
import { parseFlags } from './flags';
import { formatLine } from './json-lines/line';
import { print, usageError } from './verb';

export const help = `Usage: perltie export FILE

Prints the store FILE, which DBFile or a class of perltie/dbm made, as JSON lines of [key, value]. They are in the order
in which the keys were first stored, with a line for each duplicate, and show the store as it was when the command began.
A value that JSON lacks, such as a Date, is an object with the member "$perltie". perltie import reads it back.

Exit codes: 0 done, 1 failed, 2 bad usage, 3 no such file.
`;

const CHUNK_LENGTH = 1 << 16;

export async function run(args: string[]): Promise<number> {
  const { positionals } = parseFlags(args, {});
  if (positionals.length !== 1) throw usageError('export takes one FILE');
  const [path] = positionals;
  // A program that calls `main` may still hold some of what it has written to the file.
  flushAll();
  // This opens the file, so one that is missing or foreign is refused before anything is printed.
  const mayRepeat = hasDuplicates(path);
  try {
    await printLines(pairsOfStore(path), mayRepeat);
    return 0;
  } catch (error) {
    // The lines so far would pass for a whole export, to an import at the other end of a pipe.
    await print('The export failed here.\n').catch(() => {});
    throw error;
  }
}

async function printLines(entries: Iterable<[string, unknown]>, mayRepeat: boolean): Promise<void> {
  let chunk = '';
  let lastKey;
  for (const [key, value] of entries) {
    chunk += `${formatLine(key, value, mayRepeat && key === lastKey)}\n`;
    lastKey = key;
    if (chunk.length < CHUNK_LENGTH) continue;
    await print(escapeControls(chunk));
    chunk = '';
    // Node frees what lmdb has finished with only between turns of the event loop, and writing to a file takes none.
    await setImmediate();
  }
  await print(escapeControls(chunk));
}
