import { canShortcut } from './dispatch';
import { nameOf } from './errors';
import { isPromise, registry } from './registry';
import type { Untiable } from './types';

/**
 * A function that calls a handler's DESTROY, once. If it has not been called when the process ends, it is called then.
 * Until then the handler is kept alive, so one that has nothing to save is left out.
 */
export function destructorOf(handler: Untiable): () => void {
  const optedOut = canShortcut(handler, 'DESTROY_AT_EXIT', 'DESTROY') && !handler.DESTROY_AT_EXIT;
  if (!handler.DESTROY || optedOut) return () => handler.DESTROY?.();
  const task = () => destroyAtExit(handler);
  addTask(task);
  return () => {
    if (removeTask(task)) handler.DESTROY?.();
  };
}

/** A warning would be printed on a later tick, and there is none, so faults go straight to the console. */
function destroyAtExit(handler: Untiable): void {
  try {
    if (!isPromise(handler.DESTROY?.())) return;
    console.error(`${nameOf(handler)}: DESTROY gave a promise, but the process is ending and cannot wait for it`);
  } catch (error) {
    console.error(`${nameOf(handler)}: DESTROY failed at exit:`, error);
  }
}

/** A browser has no `process`, or a bundler's stand-in for it. */
const host = () => (globalThis as { process?: Partial<NodeJS.Process> }).process;

function addTask(task: () => void): void {
  registry.exitTasks.add(task);
  const listener = (registry.exitListener ??= runTasks);
  // Moved to the end, so that the program's own listeners, like Perl's END blocks, still have their variables.
  host()?.off?.('exit', listener);
  host()?.on?.('exit', listener);
}

/** Says whether the task was still waiting. */
function removeTask(task: () => void): boolean {
  const removed = registry.exitTasks.delete(task);
  if (registry.exitTasks.size === 0) host()?.off?.('exit', registry.exitListener!);
  return removed;
}

/** The latest first. A task may untie other variables, or tie new ones. */
function runTasks(): void {
  while (registry.exitTasks.size > 0) {
    for (const task of [...registry.exitTasks].reverse()) if (removeTask(task)) task();
  }
}
