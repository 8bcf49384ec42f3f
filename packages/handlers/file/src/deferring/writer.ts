import { PerltieError } from '@perltie/core';
import { type FileUse, holdWrites, releaseWrites, type WaitingWrites } from '@perltie/core/internal';
import type { LineFile } from '../lines/line-file';
import { DeferredLines } from './deferred-lines';
import { Streak } from './streak';

/** As in Perl, a smaller file is never deferred unasked. */
const SMALLEST_AUTODEFERRED = 2 ** 16;
const MOST_BLANK_LINES = 100_000_000;

/** Decides when a stored line is written, and gives the lines as they will be once all are. */
export class Writer implements WaitingWrites {
  /** Whether the program has asked for deferring. */
  defer = false;
  readonly file: FileUse;
  readonly #deferred: DeferredLines;
  readonly #lines: LineFile;
  readonly #streak = new Streak();
  /** A failure that lost the deferred lines, until one of the array's own calls has thrown it. */
  #loss: Error | undefined;

  constructor(
    lines: LineFile,
    limit: number,
    public autodefer: boolean,
  ) {
    this.#lines = lines;
    this.file = lines.file.use;
    this.#deferred = new DeferredLines(lines, limit);
  }

  get waitsFor(): 'request' | 'turn' {
    return this.defer ? 'request' : 'turn';
  }

  count(): number {
    this.#lines.beforeRead();
    return Math.max(this.#lines.count(), this.#deferred.end);
  }

  fetch(line: number): Uint8Array | undefined {
    this.#lines.beforeRead();
    if (line >= this.#deferred.end) return this.#lines.fetch(line);
    return this.#deferred.get(line) ?? this.#lines.fetch(line) ?? this.#lines.separator.bytes;
  }

  store(line: number, record: Uint8Array): void {
    this.#lines.beforeWrite();
    this.#checkGap(line);
    if (this.defer || (this.autodefer && this.#lines.file.size >= SMALLEST_AUTODEFERRED && this.#streak.add(line))) {
      this.#deferred.set(line, record, this.defer);
      if (!holdWrites(this)) this.#writeDeferred();
      return;
    }
    this.#writeDeferred();
    this.#lines.refreshExactly();
    this.#lines.replace(line, 1, [record]);
  }

  /** Cuts the file at once. Under `defer`, the lines that are left stay deferred, and so do new blank ones. */
  resize(count: number): void {
    this.#lines.beforeWrite();
    if (!this.defer) this.write();
    const lines = this.#lines;
    lines.refreshExactly();
    lines.replace(count, Math.max(0, lines.count() - count), []);
    this.#deferred.dropFrom(count);
    if (this.count() < count) this.store(count - 1, lines.separator.bytes);
  }

  /** Writes what is deferred, and ends any deferring that was not asked for. */
  write(): void {
    this.#writeDeferred();
    this.#streak.end();
  }

  /** Writes what is deferred for another's sake, as when the event loop turns. A loop that is under way goes on. */
  flush(): void {
    try {
      this.#writeDeferred();
    } catch (error) {
      if (this.#deferred.end === 0) this.#loss = error as Error;
      throw error;
    }
  }

  /** Forgets what is deferred. */
  drop(): void {
    this.#deferred.dropFrom(0);
    this.write();
  }

  #writeDeferred(): void {
    const loss = this.#loss;
    this.#loss = undefined;
    if (loss) throw loss;
    this.#deferred.write();
    releaseWrites(this);
  }

  /** A stray index would otherwise fill the disk with blank lines. */
  #checkGap(line: number): void {
    if (line <= MOST_BLANK_LINES || line - this.count() <= MOST_BLANK_LINES) return;
    const message = `TieFile: line ${line} is more than ${MOST_BLANK_LINES} past the end of ${this.#lines.file.name}`;
    throw new PerltieError('ERR_BAD_INDEX', message);
  }
}
