// The end of the process: every DESTROY runs, the latest first, and then what is still unwritten is written.
import { canShortcut } from './dispatch';
import { nameOf } from './errors';
import { host } from './process/host';
import { isExiting } from './process/node-privates';
import { isPromise, oneForAllCopies } from './registry';
import type { Untiable } from './types';

export type Task = () => void;

const ending = oneForAllCopies('exit', {
  /** The calls of DESTROY, oldest first. */
  tasks: new Set<Task>(),
  lastTask: undefined as Task | undefined,
  listener: runTasks,
  /** Whether the listener is sure to run, or is running. */
  isDue: false,
  /** The handler whose DESTROY the listener is calling. */
  handler: undefined as object | undefined,
});

/**
 * Has a handler's DESTROY called when the process ends. The task that this returns keeps the handler alive, so one that
 * has nothing to save gets none.
 */
export function scheduleDestroy(handler: Untiable): Task | undefined {
  if (!handler.DESTROY) return undefined;
  if (canShortcut(handler, 'DESTROY_AT_EXIT', 'DESTROY') && !handler.DESTROY_AT_EXIT) return undefined;
  const task = () => destroyAtExit(handler);
  ending.tasks.add(task);
  updateListener();
  return task;
}

/** Calls a handler's DESTROY in place of its task, unless that has already run. */
export function destroyNow(handler: Untiable, task: Task | undefined): void {
  if (task) {
    if (!ending.tasks.delete(task)) return;
    updateListener();
  }
  handler.DESTROY?.();
}

/** Whether it is the end of the process that is calling this handler's DESTROY. If so, its files should stay open. */
export const endsWithProcess = (handler: object): boolean => ending.handler === handler;

/** Sets or removes what runs after every DESTROY, and says whether it is sure to run. */
export function setLastTask(task: Task | undefined): boolean {
  if (task !== ending.lastTask) {
    ending.lastTask = task;
    updateListener();
  }
  return ending.isDue;
}

/** Prints a failure that no call is left to throw, and makes the exit status say so. */
export function reportAtExit(...parts: unknown[]): void {
  console.error(...parts);
  process.exitCode = Number(process.exitCode) || 1;
}

function destroyAtExit(handler: Untiable): void {
  ending.handler = handler;
  try {
    if (!isPromise(handler.DESTROY?.())) return;
    console.error(`${nameOf(handler)}: DESTROY gave a promise, but the process is ending and cannot wait for it`);
  } catch (error) {
    reportAtExit(`${nameOf(handler)}: DESTROY failed at exit:`, error);
  } finally {
    ending.handler = undefined;
  }
}

/** Ours goes last, so that the program's own listeners, like Perl's END blocks, still have their variables. */
function updateListener(): void {
  const isNeeded = ending.tasks.size > 0 || ending.lastTask !== undefined;
  host()?.off('exit', ending.listener);
  if (isNeeded) host()?.on('exit', ending.listener);
  // Once the listeners have begun, adding or removing one changes nothing.
  if (isExiting() === false) ending.isDue = isNeeded;
}

/** A DESTROY may untie other variables, or tie new ones. */
function runTasks(): void {
  const { tasks } = ending;
  ending.isDue = true;
  while (tasks.size > 0) {
    for (const task of [...tasks].reverse()) if (tasks.delete(task)) task();
  }
  ending.isDue = false;
  ending.lastTask?.();
}
