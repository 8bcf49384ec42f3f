import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc') as () => void;

/** In milliseconds, before each collection. While V8 optimizes a function, it may hold an object that the function saw. */
const PAUSES = [0, 20, 100, 500];

/** Whether the object that `make` returns is collected once nothing but the code under test can hold it. */
export async function isCollected(make: () => object): Promise<boolean> {
  const watched = new WeakRef(make());
  for (const pause of PAUSES) {
    // A WeakRef also holds its target until the end of the current job.
    await setTimeout(pause);
    gc();
    if (watched.deref() === undefined) return true;
  }
  return false;
}

/** The bytes in use after a full collection, typed arrays included. */
export function bytesInUse(): number {
  // The bytes of a buffer that one collection finds dead may be counted until the next.
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
