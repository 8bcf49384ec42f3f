// All that perltie relies on in Node and that Node does not promise. Each function says what happens without it.
import { oneForAllCopies } from '../registry';
import { host } from './host';

interface PrivateProcess {
  _exiting?: boolean;
  moduleLoadList?: string[];
}

interface PrivateStream {
  _handle?: { setBlocking?(blocks: boolean): void };
}

const done = /* @__PURE__ */ oneForAllCopies('node', { waitsForPipes: false, loadedChildProcess: false });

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

/** From now on, calls `first` whenever a stream is about to write. Without `_write` it gives false. */
export function beforeEachWrite(stream: NodeJS.WriteStream, first: () => void): boolean {
  const names = ['_write', '_writev'].filter((name) => typeof Reflect.get(stream, name) === 'function');
  for (const name of names) {
    const write = Reflect.get(stream, name) as (...args: unknown[]) => unknown;
    Reflect.set(stream, name, (...args: unknown[]) => {
      first();
      return write.apply(stream, args);
    });
  }
  return names.includes('_write');
}

/**
 * Whether the program has loaded `node:child_process`. Node gives no other notice before it starts a child, which may
 * write to the same output. Without `process.moduleLoadList` the answer is always yes.
 */
export function mayStartChildren(): boolean {
  const loaded = (host() as PrivateProcess | undefined)?.moduleLoadList;
  return !done.loadedChildProcess && (loaded?.includes('NativeModule child_process') ?? true);
}

/** `node:child_process`, for a caller that flushes before it starts a child, and so need not count as the program. */
export function childProcesses(): typeof import('node:child_process') {
  done.loadedChildProcess = !mayStartChildren();
  return process.getBuiltinModule('node:child_process');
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
