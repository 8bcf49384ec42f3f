import type { Codec } from '../encodings/codec';
import { startsPair } from '../encodings/utf16';
import { UTF8 } from '../encodings/utf8';
import type { Descriptor } from './descriptor';
import { isExiting } from './host';
import { type Buffered, flushAtExit, flushSoon, markFlushed } from './unflushed';

const BUFFER_LENGTH = 16_384;

/** A handle's first writes are not buffered, so a short file is whole at once, and a full disk is found early. */
const DIRECT_WRITES = 32;

/** Encodes and buffers what is written to a descriptor. */
export class TextOutput implements Buffered {
  codec: Codec = UTF8;
  readonly #descriptor: Descriptor;
  #text = '';
  /** How long `#text` may grow with no further thought. It is 0 unless a flush is sure to come. */
  #room = 0;
  #writes = 0;
  #failure: Error | undefined;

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
    const buffers = ++this.#writes > DIRECT_WRITES && !this.#descriptor.isUnbuffered;
    const { length } = this.#text;
    if (!buffers || length >= BUFFER_LENGTH || this.#failure) {
      // A loop over a string's indexes prints the halves of a pair one at a time.
      this.#send(startsPair(this.#text.charCodeAt(length - 1)) ? length - 1 : length);
    }
    if (this.#text === '') return;
    flushSoon(this);
    if (buffers) this.#room = BUFFER_LENGTH;
  }

  #send(length: number): void {
    const text = this.#text.slice(0, length);
    const failure = this.#failure;
    this.#text = this.#text.slice(length);
    this.#failure = undefined;
    if (failure) throw failure;
    if (text !== '') this.#descriptor.write(this.codec.encode(text));
  }
}
