import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc') as () => void;

/** Whether the object that `make` returns is collected once nothing but the code under test can hold it. */
export async function isCollected(make: () => object): Promise<boolean> {
  const watched = new WeakRef(make());
  // A WeakRef holds its target until the end of the current job.
  await setImmediate();
  gc();
  return watched.deref() === undefined;
}

/** The bytes in use after a full collection, typed arrays included. */
export function bytesInUse(): number {
  // The bytes of a buffer that one collection finds dead may be counted until the next.
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
