import type { PerltieError } from '@perltie/core';
import { Descriptor } from './descriptor';
import { host, isExiting, node } from './host';

type StreamName = 'stdout' | 'stderr';
type Stream = NodeJS.WriteStream & { fd?: number; _handle?: { setBlocking?(blocks: boolean): void } };

/** What a shell reports of a program that SIGPIPE ended. */
const BROKEN_PIPE_STATUS = 141;

/** Standard output or standard error, which `console` writes to as well. */
export class StandardOutput extends Descriptor {
  readonly #stream: StreamName;

  constructor(stream: StreamName) {
    super(stream === 'stdout' ? 1 : 2, stream.toUpperCase());
    this.#stream = stream;
  }

  override get isUnbuffered(): boolean {
    return true;
  }

  /** `console` writes at the system's offset, which Node cannot move. */
  override get canSeek(): boolean {
    return false;
  }

  override write(bytes: Uint8Array): void {
    const stream: Stream = node()[this.#stream];
    if (mustGoThrough(stream)) {
      stream.write(asTextIfPossible(bytes));
      this.position += bytes.length;
      return;
    }
    try {
      super.write(bytes);
    } catch (error) {
      if ((error as PerltieError).code !== 'EPIPE') throw error;
      // The reader has gone, as `head` does. An exit listener carries on, so that the ones after it run.
      if (!isExiting()) node().exit(BROKEN_PIPE_STATUS);
    }
  }
}

/** Writing to the descriptor is quicker than the stream and reports a failure at once, but is not always the same. */
function mustGoThrough(stream: Stream): boolean {
  const isInWorker = stream.fd === undefined;
  const isSpiedOn = Object.hasOwn(stream, 'write');
  const hasBacklog = stream.writableLength > 0 && !stream.errored;
  return isInWorker || isSpiedOn || hasBacklog || stream.isTTY;
}

/** A spy on the stream expects a string. */
function asTextIfPossible(bytes: Uint8Array): string | Uint8Array {
  const text = Buffer.from(bytes).toString();
  return text.includes('\ufffd') ? bytes : text;
}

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
