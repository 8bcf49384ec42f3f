import { setImmediate } from 'node:timers/promises';
import { DBFile, escapeControls } from '@perltie/shared';
import { parseFlags } from './flags';
import { formatLine } from './json-lines/line';
import { print, usageError } from './verb';

export const help = `Usage: perltie export FILE

Prints the DBFile FILE as JSON lines of [key, value], in the order of its keys, as it was when the command began.
A value that JSON lacks, such as a Date, is an object with the member "$perltie". perltie import reads it back.

Exit codes: 0 done, 1 failed, 2 bad usage, 3 no such file.
`;

const CHUNK_LENGTH = 1 << 16;

export async function run(args: string[]): Promise<number> {
  const { positionals } = parseFlags(args, {});
  if (positionals.length !== 1) throw usageError('export takes one FILE');
  const store = new DBFile(positionals[0], { readonly: true, create: false });
  try {
    await printLines(store.snapshot());
    return 0;
  } catch (error) {
    // The lines so far would pass for a whole export, to an import at the other end of a pipe.
    await print('The export failed here.\n').catch(() => {});
    throw error;
  } finally {
    store.DESTROY();
  }
}

async function printLines(entries: Iterable<[string, unknown]>): Promise<void> {
  let chunk = '';
  for (const [key, value] of entries) {
    chunk += `${formatLine(key, value)}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    await print(escapeControls(chunk));
    chunk = '';
    // Node frees what lmdb has finished with only between turns of the event loop, and writing to a file takes none.
    await setImmediate();
  }
  await print(escapeControls(chunk));
}
