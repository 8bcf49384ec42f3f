// A timeout of `node:vm`, or Ctrl-C in the REPL, stops JavaScript with no `catch` or `finally`, and the program then goes
// on. Code that holds a lock runs as a section, so that it can be found to have stopped, and be cleaned up after.
import { runInThisContext } from 'node:vm';

interface Section {
  cleanUp(): void;
}

/** The sections that have begun and not ended, outermost first. */
const begun: Section[] = [];
let isRecoveryQueued = false;

/**
 * Only the engine knows what is still on the stack. It tells through `arguments`, which on a function in sloppy mode
 * gives those of its innermost running call, or null. Modules are strict, so the function is compiled here.
 */
const enter = runInThisContext('(function (section, body) { return body(); })') as {
  <R>(section: Section, body: () => R): R;
  arguments: [Section] | null;
};

/**
 * Runs `body`, and then `finish` as a `finally` would. If either is interrupted, `cleanUp` runs at the next use of any
 * store, or when the stack is next empty.
 */
export function interruptible<R>(body: () => R, cleanUp: () => void, finish?: () => void): R {
  queueRecovery();
  const section = { cleanUp };
  begun.push(section);
  try {
    return enter(section, body);
  } finally {
    cleanUpAfter(section);
    finish?.();
    begun.pop();
  }
}

/** Cleans up after the sections that were interrupted. */
export function recover(): void {
  if (begun.length > 0) cleanUpAfter(enter.arguments?.[0]);
}

function cleanUpAfter(running: Section | undefined): void {
  while (begun.at(-1) !== running) {
    begun.at(-1)!.cleanUp();
    begun.pop();
  }
}

function queueRecovery(): void {
  if (isRecoveryQueued) return;
  void Promise.resolve().then(() => {
    isRecoveryQueued = false;
    recover();
  });
  isRecoveryQueued = true;
}
