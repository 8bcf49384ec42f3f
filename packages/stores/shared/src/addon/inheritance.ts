// LMDB opens a data file without close-on-exec, so every child process would inherit a descriptor of the store. Node
// cannot set that flag on a descriptor, but it sets it on each that it opens. So LMDB's descriptor is closed, and the
// file is opened again under the same number.
import { closeSync, constants, openSync, readdirSync, readFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { fileError } from '../system/errors';
import { statsOf } from '../system/file-system';
import { elapsed, hasWorkers, openDescriptors, pause } from '../system/threads';

const CLOSE_ON_EXEC = 0o2000000;
const STDERR = 2;
/** How long to wait for the other threads to fall asleep, and for one of them to give the number back. */
const QUIET_MS = 100;
const PATIENCE_MS = 2000;

/** The inodes of the files whose number went to another file. LMDB would write to that, so they may not be used again. */
const spoiled = new Set<bigint | undefined>();

/**
 * Keeps a file that LMDB has just opened from child processes. That is left undone where /proc cannot tell which descriptor
 * it is, and while other threads may be opening files, as one of them could take the number.
 */
export function keepFromChildren(path: string): void {
  const inode = statsOf(path)?.ino;
  const inherited = isMainThread ? inheritedDescriptorOf(path) : undefined;
  if (inherited && othersFallAsleep() && !reopen(...inherited)) spoiled.add(inode);
  if (spoiled.has(inode))
    throw fileError('ERR_STORE_FAILED', path, 'cannot be used, as another thread took its descriptor');
}

function inheritedDescriptorOf(path: string): [number: number, flags: number] | undefined {
  const descriptors = openDescriptors();
  if (hasWorkers(descriptors)) return undefined;
  for (const [number, target] of descriptors) {
    if (target !== path || number <= STDERR) continue;
    const flags = parseInt(/^flags:\s*(\d+)/m.exec(readFileSync(`/proc/self/fdinfo/${number}`, 'latin1'))![1], 8);
    if (!(flags & CLOSE_ON_EXEC)) return [number, flags & constants.O_RDWR];
  }
  return undefined;
}

/** Node's pool of threads gets its work from this one, so once it is asleep it opens no file. */
function othersFallAsleep(): boolean {
  for (const deadline = elapsed() + QUIET_MS; elapsed() < deadline; pause(2)) {
    if (readdirSync('/proc/self/task').every((id) => Number(id) === process.pid || isAsleep(id))) return true;
  }
  return false;
}

function isAsleep(thread: string): boolean {
  try {
    return /\) S [^)]*$/.test(readFileSync(`/proc/self/task/${thread}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

/** A new descriptor gets the lowest free number, so the file is opened until the lower numbers are used up. */
function reopen(number: number, flags: number): boolean {
  // The copies are opened by way of this one, since the file may lose its name meanwhile.
  const original = openSync(`/proc/self/fd/${number}`, flags);
  const spare = [original];
  closeSync(number);
  try {
    for (const deadline = elapsed() + PATIENCE_MS; elapsed() < deadline;) {
      const copy = openSync(`/proc/self/fd/${original}`, flags);
      if (copy === number) return true;
      if (copy < number) spare.push(copy);
      else {
        // Another thread has the number, most likely for a moment.
        closeSync(copy);
        pause(1);
      }
    }
    return false;
  } catch {
    return false;
  } finally {
    for (const descriptor of spare) closeSync(descriptor);
  }
}
