// All that perltie relies on in Node and that Node does not promise. Each function says what happens without it.
import { oneForAllCopies } from '../registry';
import { host } from './host';

interface PrivateProcess {
  _exiting?: boolean;
  binding?(name: string): object | undefined;
}

interface PrivateStream {
  _handle?: { setBlocking?(blocks: boolean): void };
}

const done = /* @__PURE__ */ oneForAllCopies('node', { waitsForPipes: false });

/**
 * Whether the 'exit' listeners have begun, after which a new one is never called. Without `process._exiting` the answer
 * is `undefined`, and nothing is buffered.
 */
export const isExiting = (): boolean | undefined => (host() as PrivateProcess | undefined)?._exiting;

/**
 * Makes `console` wait for a full pipe, as it does for a file or a terminal. Without `_handle.setBlocking`, Node queues
 * the text, `process.exit` drops the queue, and a print that was dropped with it is reported.
 */
export function waitForPipes(): void {
  const process = host();
  if (!process || done.waitsForPipes) return;
  done.waitsForPipes = true;
  // Both streams are made before either is set, since making one resets a pipe that they share.
  const streams = [isPipe(process, 1) && process.stdout, isPipe(process, 2) && process.stderr];
  for (const stream of streams) if (stream) (stream as PrivateStream)._handle?.setBlocking?.(true);
}

function isPipe(process: NodeJS.Process, fd: number): boolean {
  try {
    const stats = process.getBuiltinModule('node:fs').fstatSync(fd);
    return !stats.isFile() && !stats.isCharacterDevice();
  } catch {
    return false;
  }
}

/**
 * From now on, calls `first` whenever `console` is about to write, or a child that may share its output is about to start.
 * Without a stream's `_write` or the binding `spawn_sync` it gives false, and standard output is not buffered.
 */
export function beforeOtherOutput(process: NodeJS.Process, first: () => void): boolean {
  for (const stream of [process.stdout, process.stderr]) {
    if (!callBefore(stream, '_write', first)) return false;
    callBefore(stream, '_writev', first);
  }
  // Node announces a child only if nothing waits for it.
  if (!callBefore(spawnBinding(process), 'spawn', first)) return false;
  process.getBuiltinModule('node:diagnostics_channel').subscribe('child_process', first);
  return true;
}

function callBefore(object: object, name: string, first: () => void): boolean {
  const method: unknown = Reflect.get(object, name);
  if (typeof method !== 'function') return false;
  return Reflect.set(object, name, (...args: unknown[]): unknown => {
    first();
    return method.apply(object, args) as unknown;
  });
}

function spawnBinding(process: NodeJS.Process): object {
  // Under --pending-deprecation, asking for a binding would print a warning.
  const wasQuiet = process.noDeprecation;
  if (!wasQuiet) process.noDeprecation = true;
  try {
    return (process as PrivateProcess).binding?.('spawn_sync') ?? {};
  } catch {
    return {};
  } finally {
    if (!wasQuiet) delete process.noDeprecation;
  }
}

/**
 * Calls `process.emitWarning`, which spies and filters expect, and at once runs what that leaves for the next tick.
 * Where it does not go through `process.nextTick`, the warning is only late.
 */
export function emitWarningNow(process: NodeJS.Process, message: string, options: NodeJS.EmitWarningOptions): void {
  const nextTick: unknown = Reflect.get(process, 'nextTick');
  const tasks: (() => void)[] = [];
  Reflect.set(process, 'nextTick', (task: (...args: unknown[]) => void, ...args: unknown[]) => {
    tasks.push(() => task(...args));
  });
  try {
    process.emitWarning(message, options);
  } finally {
    Reflect.set(process, 'nextTick', nextTick);
  }
  for (const task of tasks) task();
}

/** Whether a 'warning' listener is Node's own. If its name changes, a tied STDERR's warnings reach the real one too. */
export const isWarningPrinter = (listener: { name: string }): boolean => listener.name === 'onWarning';
