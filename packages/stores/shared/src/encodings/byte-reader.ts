import { slice } from './builders';

/** Reads the numbers and runs of bytes that V8's serialization format is made of. */
export class ByteReader {
  readonly #bytes: Buffer;
  #position = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  /** The letter that says what comes next. Zeros before it are padding. */
  peekTag(): string {
    while (this.#bytes.readUInt8(this.#position) === 0) this.#position++;
    return String.fromCharCode(this.#bytes[this.#position]);
  }

  tag(): string {
    const tag = this.peekTag();
    this.#position++;
    return tag;
  }

  /** Reads the next tag if it is this one. */
  skips(tag: string): boolean {
    const isNext = this.peekTag() === tag;
    if (isNext) this.#position++;
    return isNext;
  }

  /** Seven bits to a byte, the lowest first. The top bit says that more follow. */
  varint(): number {
    let number = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.#bytes.readUInt8(this.#position++);
      number += (byte & 0x7f) * scale;
      if (byte < 0x80) return number;
    }
  }

  /** A varint whose lowest bit is the sign. */
  signedVarint(): number {
    const number = this.varint();
    return (number >>> 1) ^ -(number & 1);
  }

  double(): number {
    return this.bytes(8).readDoubleLE();
  }

  /** A varint with the sign in its lowest bit and a count of bytes above, and then those bytes, the lowest first. */
  bigint(): bigint {
    const header = this.varint();
    const digits = Buffer.from(this.bytes(header >>> 1)).reverse();
    const magnitude = BigInt(`0x0${digits.toString('hex')}`);
    return header & 1 ? -magnitude : magnitude;
  }

  bytes(length = this.varint()): Buffer {
    const bytes = slice(this.#bytes, this.#position, length);
    this.#position += length;
    return bytes;
  }
}
