import { PerltieError } from '@perltie/core';
import { holdWrites, releaseWrites, type WaitingWrites } from '@perltie/core/internal';
import {
  BufferedHash,
  changeHash,
  copyOlderHash,
  Draft,
  type HashSource,
  olderHashIn,
  type ReadableRecords,
  type Records,
  type StoreFile,
  totalsIn,
  upgrade,
} from '@perltie/shared/internal';
import { openFile } from './opening';
import type { Opening } from './types';

/** The bytes of writes that may wait. That is about 250,000 short pairs. */
const CAPACITY = 32 * 2 ** 20;

/**
 * One tie's file, with its buffer of writes. From the first use until `flush`, the tie is in a stretch of work: its writes
 * wait, and what it has read ahead is trusted. Core calls `flush` when the event loop turns, around `flock` and `system`,
 * and at exit. Another tie of the same file in this thread calls it before each use.
 */
export class DbmFile implements HashSource, WaitingWrites {
  readonly waitsFor = 'turn';
  /** Whether storing under a key adds a value. As in Perl, a file that was made so stays so. */
  duplicates: boolean;
  /** Counts the times that somebody else's commit was noticed. */
  changesByOthers = 0;
  readonly #owner: string;
  readonly #opening: Opening;
  readonly #file: StoreFile | undefined;
  readonly #hash = new BufferedHash(this, CAPACITY);
  /** The records, if they are in memory: for a tie with no path, or one that only reads a file of an older version. */
  #memory: Draft | undefined;
  /** The file's latest commit, as far as this tie knows. */
  #stamp: bigint | undefined;
  #stretches = 0;
  #isAtWork = false;
  #isClosed = false;

  constructor(owner: string, opening: Opening, duplicates: boolean) {
    this.#owner = owner;
    this.#opening = opening;
    this.duplicates = duplicates;
    if (opening.path === undefined) this.#memory = new Draft();
    else this.#file = openFile(opening.path, opening);
    try {
      this.#prepare();
    } catch (error) {
      this.#close();
      throw error;
    }
  }

  get isInMemory(): boolean {
    return !this.#file;
  }

  /** The hash, to be read. Every operation begins by asking for it. */
  get hash(): BufferedHash {
    if (!this.#isAtWork) this.#beginWork();
    return this.#hash;
  }

  /** The hash, to be changed. */
  get writableHash(): BufferedHash {
    if (!this.#opening.readonly) return this.hash;
    throw new PerltieError('ERR_READ_ONLY', `${this.#owner}: the file was opened only to be read`);
  }

  /** This changes whenever what was read ahead may be out of date. */
  get epoch(): number {
    return this.hash.commits + this.#stretches;
  }

  read<R>(body: (records: ReadableRecords) => R): R {
    return this.#memory ? body(this.#memory) : this.#file!.read(body, false);
  }

  write<R>(body: (records: Records) => R): R {
    const file = this.#file;
    if (!file) return body(this.#memory!);
    let before!: bigint;
    const result = file.write((records) => {
      before = file.stamp;
      upgrade(records);
      // The totals are written every time, so that no commit is empty, and each moves the stamp on by one.
      changeHash(records, ({ totals }) => (totals.duplicates ||= this.duplicates));
      return body(records);
    });
    if (before !== this.#stamp) this.changesByOthers++;
    this.#stamp = before + 1n;
    return result;
  }

  /** Commits, and ends the stretch of work. If the commit fails, the writes go on waiting. */
  flush(): void {
    this.#isAtWork = false;
    this.#hash.commit();
    this.#file?.letGo();
    releaseWrites(this);
  }

  /** Commits, and waits for the disk. */
  sync(): void {
    this.hash.commit();
    this.flush();
    this.#file?.sync();
  }

  close(): void {
    if (this.#file) this.flush();
    this.#close();
  }

  #prepare(): void {
    const { hash } = this;
    if (this.#opening.readonly) return;
    if (this.#opening.truncate) hash.clear();
    else if (this.duplicates && !this.read(totalsIn).duplicates) this.write(() => undefined);
    hash.commit();
  }

  #beginWork(): void {
    if (this.#isClosed) throw new PerltieError('ERR_CLOSED', `${this.#owner}: the file was closed when it was untied`);
    this.#stretches++;
    if (this.#file) {
      this.#file.hold(this);
      // While the process is ending, nothing would commit later.
      const mayWait = holdWrites(this);
      this.#hash.capacity = mayWait && !this.#opening.durable ? CAPACITY : 0;
      if (this.#file.stamp !== this.#stamp) this.#catchUp(this.#file);
    }
    this.#isAtWork = true;
  }

  /** Takes in what others have done to the file, which may even have been replaced by one of an older version. */
  #catchUp(file: StoreFile): void {
    const { stamp } = file;
    const { readonly } = this.#opening;
    this.changesByOthers++;
    this.#memory = file.read((records) => {
      const older = readonly ? olderHashIn(records) : undefined;
      return older && copyOlderHash(older, new Draft());
    });
    this.#stamp = stamp;
    if (!readonly && file.read(olderHashIn)) this.write(() => undefined);
    this.duplicates ||= this.read(totalsIn).duplicates;
  }

  #close(): void {
    this.#isClosed = true;
    this.#isAtWork = false;
    this.#memory = undefined;
    releaseWrites(this);
    this.#file?.close();
  }
}
