import { closeSync, existsSync, fstatSync, ftruncateSync, readSync, type Stats, writeSync } from 'node:fs';
import { PerltieError } from '@perltie/core';
import { FileUse, identityOf, systemError } from '@perltie/core/internal';
import { FileLock, type Loan } from '@perltie/io/internal';
import { changedError, closedError, readOnlyError } from './errors';

/** How a file was opened. One with no path is borrowed: the program opened it, and will close it. */
interface Access {
  writable: boolean;
  path?: Uint8Array;
  /** What the file was borrowed from, which closes it if it is collected. */
  lender?: unknown;
  /** Set if the lender is a handle of `perltie/io`. */
  loan?: Loan | undefined;
}

/** The bytes of an open file. Every read and write names its position, so the descriptor's own never moves. */
export class DiskFile {
  readonly use: FileUse;
  readonly lock: FileLock;
  /** The size at the last `look`, or after the last write from here. */
  size: number;
  /** The time of the last change. It is not known after an append, which would be slower by half if it asked. */
  #modified: number | undefined;
  #descriptor: number | undefined;
  #unlinked = false;

  constructor(
    descriptor: number,
    /** The file as messages name it. */
    readonly name: string,
    readonly access: Access,
  ) {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new PerltieError('ERR_NOT_A_FILE', `TieFile: ${name} is not a regular file`);
    this.#descriptor = descriptor;
    this.use = new FileUse(stats);
    this.lock = access.loan?.lock ?? new FileLock({ fd: descriptor, name, use: this.use });
    this.size = stats.size;
    this.#modified = stats.mtimeMs;
  }

  get descriptor(): number {
    if (this.#descriptor !== undefined) return this.#descriptor;
    throw closedError(this.name);
  }

  checkWritable(): void {
    if (this.#descriptor === undefined) throw closedError(this.name);
    if (!this.access.writable) throw readOnlyError(this.name);
  }

  /** What has happened to the file since the last look, other than by the writes from here. */
  look(): 'nothing' | 'grown' | 'changed' {
    const { size, mtimeMs, nlink } = this.#stat();
    this.#unlinked = nlink === 0;
    const growth = size - this.size;
    const touched = mtimeMs !== (this.#modified ?? mtimeMs);
    this.size = size;
    this.#modified = mtimeMs;
    if (growth > 0) return 'grown';
    return growth < 0 || touched ? 'changed' : 'nothing';
  }

  /** Refuses to write where nobody would read it: as of the last look, another file had taken this one's name. */
  checkNotReplaced(): void {
    const { path } = this.access;
    if (!this.#unlinked || !path || !existsSync(Buffer.from(path))) return;
    throw new PerltieError(
      'ERR_FILE_REPLACED',
      `TieFile: ${this.name} has been replaced by another file; tie it again`,
    );
  }

  /** Fills `bytes` from the file, and returns them. */
  read(position: number, bytes: Uint8Array): Uint8Array {
    for (let done = 0; done < bytes.length;) {
      const length = readSync(this.descriptor, bytes, done, bytes.length - done, position + done);
      if (length === 0) throw changedError(this.name);
      done += length;
    }
    return bytes;
  }

  write(position: number, bytes: Uint8Array): void {
    this.#modified = undefined;
    for (let done = 0; done < bytes.length;) {
      done += writeSync(this.descriptor, bytes, done, bytes.length - done, position + done);
    }
  }

  /** Adds all of the pieces at the end, or none. */
  append(pieces: Iterable<Uint8Array>): void {
    this.checkNotReplaced();
    let end = this.size;
    try {
      for (const piece of pieces) {
        this.write(end, piece);
        end += piece.length;
      }
    } catch (error) {
      if ((error as { code?: string }).code === 'EBADF') throw readOnlyError(this.name);
      this.truncate(this.size);
      throw systemError(`TieFile: cannot write to ${this.name}, which is as it was`, error);
    }
    this.size = end;
  }

  /** Ends a rewrite: sets the size, and takes the file as it now is for unchanged. */
  truncate(size: number): void {
    ftruncateSync(this.descriptor, size);
    this.size = size;
    this.#modified = this.#stat().mtimeMs;
  }

  /** A borrowed descriptor stays open, for its owner to close. */
  close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor === undefined) return;
    try {
      if (!this.access.loan) this.lock.beforeClose();
    } finally {
      this.use.close();
      if (this.access.path) closeSync(descriptor);
    }
  }

  /** The owner of a borrowed descriptor may have closed it, and its number may now be another file's. */
  #stat(): Stats {
    const { descriptor } = this;
    try {
      const stats = fstatSync(descriptor);
      if (this.access.path || identityOf(stats) === this.use.identity) return stats;
    } catch (error) {
      if ((error as { code?: string }).code !== 'EBADF') throw systemError(`TieFile: cannot read ${this.name}`, error);
    }
    throw closedError(this.name);
  }
}
