import { existsSync, readdirSync, readlinkSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

/** How long the files are trusted to be as they were. Whoever changes their locks waits this long before going on. */
export const TRUST_MS = 0.8;

const DESCRIPTORS = '/proc/self/fd';
/** The event loops that Node has with no worker: the main one, and those for tracing and for the engine's timers. */
const LOOPS_OF_NODE = 3;

// Locks go by real time. These are taken at load, before a test's fake timers can replace them.
const { hrtime } = process;
const NEVER_NOTIFIED = new Int32Array(new SharedArrayBuffer(4));

/** Milliseconds since some moment in the past. */
export function elapsed(): number {
  const [seconds, nanoseconds] = hrtime();
  return seconds * 1e3 + nanoseconds / 1e6;
}

export function sleep(ms: number): void {
  Atomics.wait(NEVER_NOTIFIED, 0, 0, ms);
}

/** Sleeps for a random time, so that processes which collided do not collide again. */
export function pause(atMostMs: number): void {
  sleep(Math.random() * atMostMs);
}

/** What each of this process's descriptors is open on. It is empty where there is no /proc. */
export function openDescriptors(): Map<number, string> {
  const targets = new Map<number, string>();
  for (const name of existsSync(DESCRIPTORS) ? readdirSync(DESCRIPTORS) : []) {
    try {
      targets.set(Number(name), readlinkSync(`${DESCRIPTORS}/${name}`));
    } catch {
      // It has been closed since, as the listing's own has.
    }
  }
  return targets;
}

/** Whether this process is known to have worker threads. Node does not say, but on Linux each one's event loop shows. */
export function hasWorkers(descriptors = openDescriptors()): boolean {
  const loops = [...descriptors.values()].filter((target) => target === 'anon_inode:[eventpoll]');
  return !isMainThread || loops.length > LOOPS_OF_NODE;
}
