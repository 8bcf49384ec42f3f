import type { Codec } from '../encodings/codec';
import { startsPair } from '../encodings/utf16';
import { UTF8 } from '../encodings/utf8';
import type { Descriptor } from './descriptor';
import { isExiting } from './host';
import { type Buffered, flushAtExit, flushSoon, markFlushed } from './unflushed';

const BUFFER_LENGTH = 32_768;

/** Encodes and buffers what is written to a descriptor. */
export class TextOutput implements Buffered {
  codec: Codec = UTF8;
  readonly #descriptor: Descriptor;
  #text = '';
  /** How long `#text` may grow with no further thought. It is 0 unless a flush is sure to come. */
  #room = 0;
  #failure: Error | undefined;
  /** Where the text is encoded, once there is enough of it. A new buffer each time would triple the cost of `say`. */
  #space: Buffer | undefined;

  constructor(descriptor: Descriptor) {
    this.#descriptor = descriptor;
  }

  write(text: string): void {
    this.#text += this.codec.fit ? this.codec.fit(text) : text;
    if (this.#text.length >= this.#room) this.#overflow();
  }

  flush(): void {
    this.#room = 0;
    markFlushed(this);
    this.#send(this.#text.length);
  }

  flushQuietly(): void {
    try {
      this.flush();
    } catch (error) {
      this.#failure = error as Error;
      flushAtExit(this);
    }
  }

  #overflow(): void {
    if (isExiting()) return this.flush();
    const { length } = this.#text;
    this.#room = 0;
    // A loop over a string's indexes prints the halves of a pair one at a time.
    this.#send(startsPair(this.#text.charCodeAt(length - 1)) ? length - 1 : length);
    if (this.#descriptor.mayBuffer(this)) this.#room = BUFFER_LENGTH;
    if (this.#room > 0 || this.#text !== '') flushSoon(this);
  }

  #send(length: number): void {
    const text = this.#text.slice(0, length);
    const failure = this.#failure;
    this.#text = this.#text.slice(length);
    this.#failure = undefined;
    if (failure) throw failure;
    if (length >= BUFFER_LENGTH) this.#space ??= Buffer.allocUnsafeSlow(BUFFER_LENGTH * 4);
    if (length > 0) this.#descriptor.write(this.codec.encode(text, this.#space));
  }
}
