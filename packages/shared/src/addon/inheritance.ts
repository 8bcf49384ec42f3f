// LMDB opens a data file without close-on-exec, so every child process would inherit a descriptor of the store. Node
// cannot set that flag on a descriptor, but it sets it on each that it opens. So LMDB's descriptor is closed, and the
// file is opened again under the same number.
import { closeSync, constants, openSync, readFileSync, readlinkSync } from 'node:fs';
import { fileError } from '../system/errors';
import { elapsed, isOnlyThread, pause } from '../system/threads';

const CLOSE_ON_EXEC = 0o2000000;
/** LMDB opens the lock file, and then the data file twice. */
const DESCRIPTORS = 3;
const PATIENCE_MS = 2000;

/**
 * Calls `open`, which has LMDB open the file at `path`, and keeps the file from child processes. That is left undone
 * where /proc cannot tell which descriptor it is, and while another thread could take the number.
 */
export function keptFromChildren<R>(path: string, open: () => R): R {
  if (process.platform !== 'linux' || !isOnlyThread()) return open();
  const numbers = Array.from({ length: DESCRIPTORS }, () => openSync('/', 'r'));
  for (const number of numbers) closeSync(number);
  const opened = open();
  for (const number of numbers) {
    const flags = flagsOf(number, path);
    if (flags !== undefined && !(flags & CLOSE_ON_EXEC)) reopen(number, path, flags & constants.O_RDWR);
  }
  return opened;
}

/** The flags of a descriptor, if it is one of the file at `path`. */
function flagsOf(descriptor: number, path: string): number | undefined {
  try {
    if (readlinkSync(`/proc/self/fd/${descriptor}`) !== path) return undefined;
    return parseInt(/^flags:\s*(\d+)/m.exec(readFileSync(`/proc/self/fdinfo/${descriptor}`, 'latin1'))![1], 8);
  } catch {
    return undefined;
  }
}

/** A new descriptor gets the lowest free number, so the file is opened until the lower numbers are used up. */
function reopen(number: number, path: string, flags: number): void {
  // The copies are opened by way of this one, since the file may lose its name meanwhile.
  const original = openSync(`/proc/self/fd/${number}`, flags);
  const spare = [original];
  closeSync(number);
  try {
    for (const deadline = elapsed() + PATIENCE_MS; elapsed() < deadline;) {
      const copy = openSync(`/proc/self/fd/${original}`, flags);
      if (copy === number) return;
      if (copy < number) spare.push(copy);
      else {
        // One of the engine's own threads has the number for a moment.
        closeSync(copy);
        pause(1);
      }
    }
    throw fileError('ERR_STORE_FAILED', path, 'cannot be opened, as another thread has taken its descriptor');
  } finally {
    for (const descriptor of spare) closeSync(descriptor);
  }
}
