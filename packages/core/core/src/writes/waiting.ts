// The one list of what this thread has written and the system has not yet been given.
import { reportAtExit, setLastTask } from '../exit';
import { host } from '../process/host';
import { oneForAllCopies } from '../registry';

/**
 * How long writes may wait: until the running code next pauses, as at any `await`; until the event loop turns; or until
 * the program asks for them. None waits past the end of the process.
 */
export type Wait = 'pause' | 'turn' | 'request';

/** A buffer: that of a handle, of a TieFile or of a DBM file. */
export interface WaitingWrites {
  readonly waitsFor: Wait;
  /** The FileUse of the file that they go to, if handles and ties may have it open too. */
  readonly file?: { readonly identity: string };
  /** Writes them all, and calls `releaseWrites`. If it throws, it keeps what it could not write, for another try. */
  flush(): void;
}

const LENGTH: Record<Wait, number> = { pause: 0, turn: 1, request: 2 };

const state = /* @__PURE__ */ oneForAllCopies('waiting', {
  buffers: new Set<WaitingWrites>(),
  scheduled: new Set<Wait>(),
  firstAtExit,
  lastAtExit,
});
const { buffers, scheduled } = state;

/** Lists a buffer that is not empty. It gives false if the process is ending, and the caller must flush at once. */
export function holdWrites(buffer: WaitingWrites): boolean {
  if (buffers.size === 0) host()?.prependListener('exit', state.firstAtExit);
  buffers.add(buffer);
  schedule(buffer.waitsFor);
  return setLastTask(state.lastAtExit);
}

/** Takes a buffer off the list, now that it is empty. */
export function releaseWrites(buffer: WaitingWrites): void {
  if (!buffers.delete(buffer) || buffers.size > 0) return;
  host()?.off('exit', state.firstAtExit);
  setLastTask(undefined);
}

/** Flushes the buffers that may wait no longer than `wait`, of one file or of all, and gives the failures. */
export function tryToFlush(wait: Wait, identity?: string): Error[] {
  const failures: Error[] = [];
  for (const buffer of [...buffers]) {
    if (LENGTH[buffer.waitsFor] > LENGTH[wait] || (identity && buffer.file?.identity !== identity)) continue;
    try {
      buffer.flush();
    } catch (error) {
      failures.push(error as Error);
    }
  }
  return failures;
}

/** A failure in a scheduled flush has nobody to go to. The buffer's next flush meets it again. */
function schedule(wait: Wait): void {
  if (wait === 'request' || scheduled.has(wait)) return;
  scheduled.add(wait);
  const run = () => void (scheduled.delete(wait) && tryToFlush(wait));
  // Fake timers replace `queueMicrotask` and the global timers, but not these.
  if (wait === 'pause') return void Promise.resolve().then(run);
  const timers = host()?.getBuiltinModule('node:timers');
  // Timers that are due run before an immediate, and the program's own must find the writes done.
  const timeout = timers?.setTimeout(run, 0).unref();
  timers?.setImmediate(() => {
    timers.clearTimeout(timeout);
    run();
  });
}

/** Another 'exit' listener may throw or end the process before `lastAtExit` is reached. */
function firstAtExit(): void {
  tryToFlush('turn');
}

function lastAtExit(): void {
  for (const failure of tryToFlush('request')) reportAtExit(failure.message);
}
