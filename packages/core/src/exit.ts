import { canShortcut } from './dispatch';
import { nameOf } from './errors';
import { isPromise, registry } from './registry';
import type { Untiable } from './types';

const { exitTasks } = registry;

/**
 * A function that calls a handler's DESTROY, once. If it has not been called when the process ends, it is called then.
 * Until then the handler is kept alive, so one that has nothing to save is left out.
 */
export function destructorOf(handler: Untiable): () => void {
  const destroy = () => handler.DESTROY?.();
  const optedOut = canShortcut(handler, 'DESTROY_AT_EXIT', 'DESTROY') && !handler.DESTROY_AT_EXIT;
  if (!handler.DESTROY || optedOut) return destroy;

  // A warning would be printed on a later tick, and there is none, so faults go straight to the console.
  const report = (fault: string, ...causes: unknown[]) =>
    console.error(`${nameOf(handler)}: DESTROY ${fault}`, ...causes);
  const task = () => {
    try {
      if (isPromise(destroy())) report('gave a promise, but the process is ending and cannot wait for it');
    } catch (error) {
      report('failed at exit:', error);
    }
  };
  exitTasks.add(task);
  updateListener();
  return () => {
    if (!exitTasks.delete(task)) return;
    updateListener();
    destroy();
  };
}

/** Ours goes last, so that the program's own listeners, like Perl's END blocks, still have their variables. */
function updateListener(): void {
  // A browser has no `process`, or a bundler's stand-in for it.
  const host = (globalThis as { process?: Partial<NodeJS.Process> }).process;
  const listener = (registry.exitListener ??= runTasks);
  host?.off?.('exit', listener);
  if (exitTasks.size > 0) host?.on?.('exit', listener);
}

/** The latest first. A task may untie other variables, or tie new ones. */
function runTasks(): void {
  while (exitTasks.size > 0) {
    for (const task of [...exitTasks].reverse()) if (exitTasks.delete(task)) task();
  }
}
