import { PerltieError } from '@perltie/core';
import { BYTE_ORDER_MARK, type Codec, type Detector, type Encoding } from '../encodings/codec';
import { UTF8 } from '../encodings/utf8';
import { LONGEST_RECORD } from '../reading/limit';
import type { Descriptor } from './descriptor';

const CHUNK_BYTES = 65_536;
/** After a seek, little may be wanted. Reads start at this size, and double. */
const FIRST_CHUNK_BYTES = 1024;

/** One buffer serves every handle, since each chunk is decoded or copied before the next is read. */
let scratch: Buffer | undefined;

/** Reads and decodes the bytes of a descriptor. */
export class TextInput {
  codec: Codec = UTF8;
  readonly #descriptor: Descriptor;
  /** Set until the first read after a layer that must look at the file. */
  #detector: Detector | undefined;
  /** Where a byte-order mark would be, if the layer drops one. */
  #textStart: number | undefined;
  /** Bytes that were read and not yet decoded, in order. */
  #held: Buffer[] = [];
  #chunkBytes = CHUNK_BYTES;

  constructor(descriptor: Descriptor) {
    this.#descriptor = descriptor;
  }

  setEncoding(encoding: Encoding): void {
    const detects = 'detect' in encoding;
    this.#detector = detects ? encoding : undefined;
    this.#textStart = detects ? this.tell() : undefined;
    if (!detects) this.codec = encoding;
  }

  read(): string {
    if (this.#detector) this.#detect(this.#detector);
    const mayHaveMark = this.#textStart !== undefined && this.#textStart === this.tell();
    const text = this.#decodeNext();
    if (!mayHaveMark || !text.startsWith(BYTE_ORDER_MARK)) return text;
    return text.slice(1) || this.#decodeNext();
  }

  unread(text: string): void {
    if (text !== '') this.#held.unshift(Buffer.from(this.codec.encode(text)));
  }

  tell(): number {
    return this.#held.reduce((position, bytes) => position - bytes.length, this.#descriptor.position);
  }

  seek(position: number): void {
    this.#descriptor.seek(position);
    this.#held = [];
    this.#chunkBytes = FIRST_CHUNK_BYTES;
  }

  /** Puts the descriptor back at the first byte that has not been decoded, so that a write goes there. */
  settle(): void {
    if (this.#held.length > 0 && this.#descriptor.canSeek) this.seek(this.tell());
  }

  #decodeNext(): string {
    let bytes = this.#held.shift() ?? this.#nextChunk();
    let whole = this.codec.wholeLength(bytes);
    while (whole === 0 && bytes.length > 0) {
      const start = Buffer.from(bytes);
      const more = this.#held.shift() ?? this.#nextChunk();
      if (more.length === 0) return this.#decodeLast(start);
      bytes = Buffer.concat([start, more]);
      whole = this.codec.wholeLength(bytes);
    }
    if (whole < bytes.length) this.#held.unshift(Buffer.from(bytes.subarray(whole)));
    return this.codec.decode(bytes.subarray(0, whole));
  }

  /** The file ends inside a character. */
  #decodeLast(bytes: Buffer): string {
    const text = this.codec.decode(bytes);
    if (this.codec.measure(text) === bytes.length) return text;
    this.#held.unshift(bytes);
    const reason = `it ends in the middle of a ${this.codec.name} character`;
    throw new PerltieError('ERR_BAD_ENCODING', `Cannot read ${this.#descriptor.name}: ${reason}`);
  }

  #nextChunk(): Buffer {
    scratch ??= Buffer.allocUnsafeSlow(CHUNK_BYTES);
    const length = this.#descriptor.read(scratch, this.#chunkBytes);
    this.#chunkBytes = Math.min(this.#chunkBytes * 2, CHUNK_BYTES);
    return scratch.subarray(0, length);
  }

  #detect(detector: Detector): void {
    const { canReread, name } = this.#descriptor;
    const chunks = canReread ? () => this.#reread() : () => this.#readAndHold();
    this.codec = detector.detect(chunks, name);
    this.#detector = undefined;
  }

  *#reread(): Iterable<Buffer> {
    const position = this.tell();
    try {
      this.seek(this.#textStart!);
      for (let chunk = this.#nextChunk(); chunk.length > 0; chunk = this.#nextChunk()) yield chunk;
    } finally {
      this.seek(position);
    }
  }

  *#readAndHold(): Iterable<Buffer> {
    yield* this.#held;
    const start = this.tell();
    for (let chunk = this.#nextChunk(); chunk.length > 0; chunk = this.#nextChunk()) {
      this.#held.push(Buffer.from(chunk));
      if (this.#descriptor.position - start > LONGEST_RECORD) {
        const reason = `:auto holds a pipe in memory, and this has over ${LONGEST_RECORD} bytes; name its encoding`;
        throw new PerltieError('ERR_TOO_LONG', `Cannot read ${this.#descriptor.name}: ${reason}`);
      }
      yield chunk;
    }
  }
}
