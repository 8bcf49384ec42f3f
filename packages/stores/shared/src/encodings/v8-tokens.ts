import { ByteReader } from './byte-reader';

/** Reads the numbers and runs of bytes that V8's serialization format is made of. */
export class V8Tokens extends ByteReader {
  /** The letter that says what comes next. Zeros before it are padding. */
  peekTag(): string {
    while (this.peek() === 0) this.byte();
    return String.fromCharCode(this.peek());
  }

  tag(): string {
    const tag = this.peekTag();
    this.byte();
    return tag;
  }

  /** Reads the next tag if it is this one. */
  skips(tag: string): boolean {
    const isNext = this.peekTag() === tag;
    if (isNext) this.byte();
    return isNext;
  }

  /** Seven bits to a byte, the lowest first. The top bit says that more follow. */
  varint(): number {
    let number = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.byte();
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
    return this.take(length);
  }
}
