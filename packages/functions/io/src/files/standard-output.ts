import { PerltieError } from '@perltie/core';
import { beforeOtherOutput, holdWrites, isExiting, releaseWrites, type WaitingWrites } from '@perltie/core/internal';
import { Descriptor } from './descriptor';
import { node } from './host';

type Stream = NodeJS.WriteStream & { fd?: number };

/** What a shell reports of a program that SIGPIPE ended. */
const BROKEN_PIPE_STATUS = 141;

/** A burst is this many writes with no pause between them. Only then is standard output buffered. */
const BURST_WRITES = 500;
const PAUSE_MS = 20;

/** The buffer of standard output, once there has been a burst. */
let burstBuffer: WaitingWrites | undefined;

/** Whether Node tells us before something else writes. It is not known until the first burst. */
let isWatching: boolean | undefined;

/** Whether a stream is in the middle of a write, which what is buffered must go ahead of. */
let isOvertaking = false;

/** Standard output or standard error, which `console` writes to as well. */
export class StandardOutput extends Descriptor {
  readonly #stream: 'stdout' | 'stderr';
  #quickWrites = 0;
  #lastWrite = 0;

  constructor(stream: 'stdout' | 'stderr') {
    super(stream === 'stdout' ? 1 : 2, stream.toUpperCase());
    this.#stream = stream;
  }

  /** `console` writes at the system's offset, which Node cannot move. */
  override get canSeek(): boolean {
    return false;
  }

  override mayBuffer(buffer: WaitingWrites): boolean {
    if (this.#stream === 'stderr' || !this.#isInBurst()) return false;
    if (mustGoThrough(node().stdout)) {
      this.#quickWrites = 0;
      return false;
    }
    burstBuffer = buffer;
    return (isWatching ??= beforeOtherOutput(node(), overtake));
  }

  override write(bytes: Uint8Array): void {
    if (this.#stream === 'stderr') flushBurst();
    const stream: Stream = node()[this.#stream];
    if (isOvertaking || !mustGoThrough(stream)) return this.#writeOrEnd(bytes);
    if (stream.fd !== undefined && hasBacklog(stream)) this.#queue(stream, bytes);
    else stream.write(asTextIfPossible(bytes));
    this.position += bytes.length;
  }

  #writeOrEnd(bytes: Uint8Array): void {
    try {
      super.write(bytes);
    } catch (error) {
      if ((error as PerltieError).code !== 'EPIPE') throw error;
      // The reader has gone, as `head` does. An exit listener carries on, so that the ones after it run.
      if (!isExiting()) node().exit(BROKEN_PIPE_STATUS);
    }
  }

  /** Node's queue cannot be flushed, so all that can be done about an exit that comes first is to report it. */
  #queue(stream: Stream, bytes: Uint8Array): void {
    holdWrites(this.#queued);
    stream.write(asTextIfPossible(bytes), () => {
      if (!hasBacklog(stream)) releaseWrites(this.#queued);
    });
  }

  readonly #queued: WaitingWrites = {
    waitsFor: 'request',
    flush: () => {
      if (!hasBacklog(node()[this.#stream])) return releaseWrites(this.#queued);
      const reason = 'the console had filled its pipe; set process.exitCode instead of calling process.exit';
      throw new PerltieError('EAGAIN', `Cannot write ${this.name}: ${reason}`);
    },
  };

  #isInBurst(): boolean {
    const now = performance.now();
    this.#quickWrites = now - this.#lastWrite < PAUSE_MS ? this.#quickWrites + 1 : 0;
    this.#lastWrite = now;
    return this.#quickWrites >= BURST_WRITES;
  }
}

/** Writing to the descriptor is quicker than the stream and reports a failure at once, but is not always the same. */
function mustGoThrough(stream: Stream): boolean {
  const isInWorker = stream.fd === undefined;
  const isSpiedOn = Object.hasOwn(stream, 'write');
  return isInWorker || isSpiedOn || hasBacklog(stream) || stream.isTTY;
}

const hasBacklog = (stream: Stream) => stream.writableLength > 0 && !stream.errored;

function flushBurst(): void {
  try {
    burstBuffer?.flush();
  } catch {
    // The buffer keeps its text, and the failure comes again at STDOUT's next call, or at exit.
  }
}

function overtake(): void {
  isOvertaking = true;
  flushBurst();
  isOvertaking = false;
}

/** A spy on the stream expects a string. */
function asTextIfPossible(bytes: Uint8Array): string | Uint8Array {
  const copy = Buffer.from(bytes);
  const text = copy.toString();
  return text.includes('\ufffd') ? copy : text;
}
