import { fstatSync, readSync } from 'node:fs';

const CHUNK_BYTES = 1 << 20;

/** What a reader throws for data that it cannot take. Its caller, who knows the file and the key, words the error. */
export class Unreadable extends Error {}

/** Reads bytes in order, from memory or from an open file, of which it holds a chunk at a time. */
export class ByteReader {
  readonly #descriptor: number = -1;
  readonly #size: number;
  #chunk: Buffer = Buffer.alloc(0);
  /** Where the chunk begins in the file, and where the next byte is in the chunk. */
  #start = 0;
  #at = 0;

  constructor(source: Buffer | number) {
    if (typeof source === 'number') {
      this.#descriptor = source;
      this.#size = fstatSync(source).size;
    } else {
      this.#chunk = source;
      this.#size = source.length;
    }
  }

  get remaining(): number {
    return this.#size - this.#start - this.#at;
  }

  /** The next byte, which stays unread. */
  peek(): number {
    this.#require(1);
    return this.#chunk[this.#at];
  }

  byte(): number {
    this.#require(1);
    return this.#chunk[this.#at++];
  }

  uint32(isBigEndian = true): number {
    this.#require(4);
    const number = isBigEndian ? this.#chunk.readUInt32BE(this.#at) : this.#chunk.readUInt32LE(this.#at);
    this.#at += 4;
    return number;
  }

  /** The bytes stay as they are when more are read. */
  take(length: number): Buffer {
    this.#require(length);
    this.#at += length;
    return this.#chunk.subarray(this.#at - length, this.#at);
  }

  #require(length: number): void {
    if (this.#at + length <= this.#chunk.length) return;
    if (length > this.remaining) throw new Unreadable('it is cut short');
    const chunk = Buffer.allocUnsafe(Math.min(Math.max(length, CHUNK_BYTES), this.remaining));
    this.#start += this.#at;
    this.#at = 0;
    for (let filled = 0; filled < chunk.length;) {
      const count = readSync(
        this.#descriptor,
        chunk,
        filled,
        Math.min(chunk.length - filled, CHUNK_BYTES),
        this.#start + filled,
      );
      if (count === 0) throw new Unreadable('it shrank while it was read');
      filled += count;
    }
    this.#chunk = chunk;
  }
}
