import type { Stats } from 'node:fs';
import { PerltieError } from '@perltie/core';
import { files, systemError } from './host';
import { type Buffered, flushAll } from './unflushed';

const LONGEST_PAUSE_MS = 16;

/** A handle's first writes are not buffered, so a short file is whole at once, and a full disk is found early. */
const DIRECT_WRITES = 32;

/** An open file, pipe or terminal, as bytes. Reads and writes wait, even if it is set not to block. */
export class Descriptor {
  /** The offset of the next byte. */
  position = 0;
  /** Node has no `lseek`. Until the first seek the system's offset is used, and after it each call gives `position`. */
  #hasMoved = false;
  #writes = 0;
  #canSeek: boolean | undefined;

  constructor(
    readonly fd: number,
    readonly name: string,
    readonly appends = false,
  ) {}

  /** Asked after each write: whether the text that follows may wait in `buffer`. */
  mayBuffer(_buffer: Buffered): boolean {
    return ++this.#writes >= DIRECT_WRITES;
  }

  get canSeek(): boolean {
    if (this.#canSeek === undefined) {
      const stats = this.stats();
      this.#canSeek = stats.isFile() || stats.isBlockDevice();
    }
    return this.#canSeek;
  }

  /** Gives the number of bytes read, which is 0 at the end. */
  read(into: Uint8Array): number {
    // The other end of a pipe may be waiting for what has been printed.
    if (!this.canSeek) flushAll();
    const offset = this.#hasMoved ? this.position : null;
    const length = this.#patiently('read', () => files().readSync(this.fd, into, 0, into.length, offset));
    this.position += length;
    return length;
  }

  write(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) {
      const offset = this.#hasMoved && !this.appends ? this.position : null;
      const length = this.#patiently('write', () =>
        files().writeSync(this.fd, bytes, done, bytes.length - done, offset),
      );
      this.position += length;
      done += length;
    }
  }

  seek(position: number): void {
    if (!this.canSeek) throw new PerltieError('ESPIPE', `Cannot seek in ${this.name}: it is not a file`);
    this.#hasMoved = true;
    this.position = position;
  }

  size(): number {
    return this.stats().size;
  }

  /** The standard descriptors stay open, since Node itself uses them. */
  close(): void {}

  protected stats(): Stats {
    return this.#patiently('examine', () => files().fstatSync(this.fd));
  }

  #patiently<T>(action: string, call: () => T): T {
    for (let pause = 0.05; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      try {
        return call();
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code !== 'EAGAIN' && code !== 'EINTR') throw systemError(action, this.name, error);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
      }
    }
  }
}
