import { type FileUse, holdWrites, isExiting, releaseWrites, type WaitingWrites } from '@perltie/core/internal';
import type { Codec } from '../encodings/codec';
import { startsPair } from '../encodings/utf16';
import { UTF8 } from '../encodings/utf8';
import type { Descriptor } from './descriptor';

const BUFFER_LENGTH = 32_768;

/** Encodes and buffers what is written to a descriptor. */
export class TextOutput implements WaitingWrites {
  readonly waitsFor = 'pause';
  codec: Codec = UTF8;
  readonly #descriptor: Descriptor;
  #text = '';
  /** How long `#text` may grow with no further thought. It is 0 unless a flush is sure to come. */
  #room = 0;
  /** What a write that failed has left. It goes ahead of `#text`. */
  #unsent: Uint8Array | undefined;
  /** Where the text is encoded, once there is enough of it. A new buffer each time would triple the cost of `say`. */
  #space: Buffer | undefined;

  constructor(descriptor: Descriptor) {
    this.#descriptor = descriptor;
  }

  get file(): FileUse {
    return this.#descriptor.use;
  }

  write(text: string): void {
    // This comes first, since its warning may flush the buffer.
    const fitted = this.codec.fit ? this.codec.fit(text) : text;
    this.#text += fitted;
    if (this.#text.length < this.#room) return;
    try {
      this.#overflow();
    } catch (error) {
      this.#dropAndThrow(error);
    }
  }

  flush(): void {
    this.#send(this.#text.length);
    releaseWrites(this);
  }

  /** A flush by the handle's own call. The buffer stays on the list, since under autoflush it would be back at once. */
  flushOrDrop(): void {
    const room = this.#room;
    try {
      this.#send(this.#text.length);
    } catch (error) {
      this.#dropAndThrow(error);
    }
    this.#room = room;
  }

  close(): void {
    this.flushOrDrop();
    releaseWrites(this);
  }

  /** The program is told of a failure in its own call, so the text is not kept to fail again. */
  #dropAndThrow(error: unknown): never {
    this.#text = '';
    this.#unsent = undefined;
    releaseWrites(this);
    throw error;
  }

  #overflow(): void {
    if (isExiting() !== false) return this.flush();
    const { length } = this.#text;
    // A loop over a string's indexes prints the halves of a pair one at a time.
    this.#send(startsPair(this.#text.charCodeAt(length - 1)) ? length - 1 : length);
    if (this.#descriptor.mayBuffer(this)) this.#room = BUFFER_LENGTH;
    if (this.#room > 0 || this.#text !== '') holdWrites(this);
  }

  #send(length: number): void {
    this.#room = 0;
    if (this.#unsent) this.#sendBytes(this.#unsent);
    if (length === 0) return;
    const text = this.#text.slice(0, length);
    this.#text = this.#text.slice(length);
    if (length >= BUFFER_LENGTH) this.#space ??= Buffer.allocUnsafeSlow(BUFFER_LENGTH * 4);
    this.#sendBytes(this.codec.encode(text, this.#space));
  }

  #sendBytes(bytes: Uint8Array): void {
    const start = this.#descriptor.position;
    this.#unsent = undefined;
    try {
      this.#descriptor.write(bytes);
    } catch (error) {
      this.#unsent = bytes.subarray(this.#descriptor.position - start);
      throw error;
    }
  }
}
