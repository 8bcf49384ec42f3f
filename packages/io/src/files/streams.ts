// What this package needs to know of Node's own `process.stdout` and `process.stderr`, and does to them.
import { host, node } from './host';

export type Stream = NodeJS.WriteStream & { fd?: number; _handle?: { setBlocking?(blocks: boolean): void } };

/**
 * Makes `console` wait for a full pipe, as it does for a file or a terminal. Otherwise Node queues the text where
 * nothing can flush it, and `process.exit` loses it along with all that is printed after it.
 */
export function waitForPipes(): void {
  const process = host();
  if (!process) return;
  const { isatty } = process.getBuiltinModule('node:tty');
  // Both are made before either is set, since making one resets a pipe that they share.
  const streams: Stream[] = [];
  if (!isatty(1)) streams.push(process.stdout);
  if (!isatty(2)) streams.push(process.stderr);
  for (const stream of streams) stream._handle?.setBlocking?.(true);
}

/** Writing to the descriptor is quicker than the stream and reports a failure at once, but is not always the same. */
export function mustGoThrough(stream: Stream): boolean {
  const isInWorker = stream.fd === undefined;
  const isSpiedOn = Object.hasOwn(stream, 'write');
  const hasBacklog = stream.writableLength > 0 && !stream.errored;
  return isInWorker || isSpiedOn || hasBacklog || stream.isTTY;
}

/** From now on, calls `first` whenever the stream is about to write. */
export function beforeEachWrite(stream: Stream, first: () => void): void {
  for (const name of ['_write', '_writev']) {
    const write = Reflect.get(stream, name) as unknown;
    if (typeof write !== 'function') continue;
    Reflect.set(stream, name, (...args: unknown[]): unknown => {
      first();
      return Reflect.apply(write, stream, args) as unknown;
    });
  }
}

/** Node gives no notice before it starts a child, which may write to the same output. */
export function mayStartChildren(): boolean {
  const loaded = (node() as { moduleLoadList?: string[] }).moduleLoadList;
  return loaded?.includes('NativeModule child_process') ?? true;
}
