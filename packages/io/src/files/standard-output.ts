import type { PerltieError } from '@perltie/core';
import { Descriptor } from './descriptor';
import { isExiting, node } from './host';
import { beforeEachWrite, mayStartChildren, mustGoThrough } from './streams';
import type { Buffered } from './unflushed';

/** What a shell reports of a program that SIGPIPE ended. */
const BROKEN_PIPE_STATUS = 141;

/** A burst is this many writes with no pause between them. Only then is standard output buffered. */
const BURST_WRITES = 500;
const PAUSE_MS = 20;

/** The buffer of standard output, once there has been a burst. */
let burstBuffer: Buffered | undefined;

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

  override mayBuffer(buffer: Buffered): boolean {
    if (this.#stream === 'stderr' || !this.#isInBurst()) return false;
    const { stdout, stderr } = node();
    if (mustGoThrough(stdout) || mayStartChildren()) {
      this.#quickWrites = 0;
      return false;
    }
    if (!burstBuffer) for (const stream of [stdout, stderr]) beforeEachWrite(stream, overtake);
    burstBuffer = buffer;
    return true;
  }

  override write(bytes: Uint8Array): void {
    if (this.#stream === 'stderr') burstBuffer?.flushQuietly();
    const stream = node()[this.#stream];
    if (isOvertaking || !mustGoThrough(stream)) return this.#writeOrEnd(bytes);
    stream.write(asTextIfPossible(bytes));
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

  #isInBurst(): boolean {
    const now = performance.now();
    this.#quickWrites = now - this.#lastWrite < PAUSE_MS ? this.#quickWrites + 1 : 0;
    this.#lastWrite = now;
    return this.#quickWrites >= BURST_WRITES;
  }
}

function overtake(): void {
  isOvertaking = true;
  burstBuffer?.flushQuietly();
  isOvertaking = false;
}

/** A spy on the stream expects a string. */
function asTextIfPossible(bytes: Uint8Array): string | Uint8Array {
  const copy = Buffer.from(bytes);
  const text = copy.toString();
  return text.includes('\ufffd') ? copy : text;
}
