import type { Stats } from 'node:fs';
import { PerltieError } from '@perltie/core';
import { FileUse, systemError, tryToFlush, waitForPipes, type WaitingWrites } from '@perltie/core/internal';
import { files } from './host';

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
  #firstStats: Stats | undefined;
  #use: FileUse | undefined;
  /** A terminal reports its end only once, and would then wait for more. */
  #hasTerminalEnded = false;
  /** Whether the last read took all that a pipe had, so that the next may have to wait. */
  #isDrained = true;

  constructor(
    readonly fd: number,
    readonly name: string,
    readonly appends = false,
  ) {}

  get use(): FileUse {
    return this.#use ?? this.#startUsing();
  }

  /** Asked after each write: whether the text that follows may wait in `buffer`. */
  mayBuffer(_buffer: WaitingWrites): boolean {
    return ++this.#writes >= DIRECT_WRITES;
  }

  get canSeek(): boolean {
    return this.firstStats.isFile() || this.firstStats.isBlockDevice();
  }

  /** Standard input may be a file of which another program has read a part, and Node cannot ask how much. */
  get canReread(): boolean {
    return this.canSeek && (this.fd !== 0 || this.#hasMoved);
  }

  /** Gives the number of bytes read, which is at most `most`, and 0 at the end. */
  read(into: Uint8Array, most: number): number {
    if (this.#hasTerminalEnded) return 0;
    // The other end of a pipe may be waiting for what has been printed, and a process that waits may be killed.
    if (!this.canSeek) tryToFlush(this.#isDrained ? 'turn' : 'pause');
    const offset = this.#hasMoved ? this.position : null;
    const length = this.#patiently('read', () => files().readSync(this.fd, into, 0, most, offset));
    this.position += length;
    this.#isDrained = length < most;
    this.#hasTerminalEnded = length === 0 && this.firstStats.isCharacterDevice();
    return length;
  }

  /** Lets a terminal be read again, once the program has been told of its end. */
  forgetEnd(): void {
    this.#hasTerminalEnded = false;
  }

  /** If it throws, `position` shows how much was written. */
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
    return this.#stats().size;
  }

  /** The standard descriptors stay open, since Node itself uses them. */
  close(): void {}

  /** The first `fstat` serves for what never changes: which file this is, and of what kind. */
  protected get firstStats(): Stats {
    return (this.#firstStats ??= this.#stats());
  }

  #startUsing(): FileUse {
    this.#use = new FileUse(this.firstStats);
    waitForPipes();
    return this.#use;
  }

  #stats(): Stats {
    const { fstatSync } = files();
    return this.#patiently('examine', () => fstatSync(this.fd));
  }

  #patiently<T>(action: string, call: () => T): T {
    for (let pause = 0.05; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      try {
        return call();
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code !== 'EAGAIN' && code !== 'EINTR') throw systemError(`Cannot ${action} ${this.name}`, error);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
      }
    }
  }
}
