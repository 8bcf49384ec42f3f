// Buffered text is written when the running code next waits, or when the process ends, whichever is first.
import { node } from './host';

export interface Buffered {
  /** Writes what is buffered, and throws if that or an earlier write failed. */
  flush(): void;
  /** The same when there is nobody to tell: a failure is kept for the next call. */
  flushQuietly(): void;
}

const waiting = new Set<Buffered>();
let isScheduled = false;

export function flushAtExit(buffered: Buffered): void {
  // First, since another listener may throw or end the process.
  if (waiting.size === 0) node().prependListener('exit', onExit);
  waiting.add(buffered);
}

export function flushSoon(buffered: Buffered): void {
  flushAtExit(buffered);
  if (isScheduled) return;
  isScheduled = true;
  // Not queueMicrotask, which fake timers replace.
  void Promise.resolve().then(() => {
    isScheduled = false;
    flushAll();
  });
}

export function markFlushed(buffered: Buffered): void {
  if (waiting.delete(buffered) && waiting.size === 0) node().off('exit', onExit);
}

export function flushAll(): void {
  for (const buffered of [...waiting]) buffered.flushQuietly();
}

function onExit(): void {
  for (const buffered of [...waiting]) {
    try {
      buffered.flush();
    } catch (error) {
      console.error((error as Error).message);
      node().exitCode ||= 1;
    }
  }
}
