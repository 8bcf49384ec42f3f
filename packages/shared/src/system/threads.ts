import { isMainThread } from 'node:worker_threads';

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

/** Whether, as far as Node tells, no worker is running and no request is with its pool of threads. */
export function isOnlyThread(): boolean {
  return isMainThread && !process.getActiveResourcesInfo().some((kind) => /Req|MessagePort|Worker/.test(kind));
}
