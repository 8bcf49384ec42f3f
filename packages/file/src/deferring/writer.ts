import { PerltieError } from '@perltie/core';
import type { LineFile } from '../lines/line-file';
import { DeferredLines } from './deferred-lines';
import { Streak } from './streak';

/** As in Perl, a smaller file is never deferred unasked. */
const SMALLEST_AUTODEFERRED = 2 ** 16;
const MOST_BLANK_LINES = 100_000_000;

/** The writers that are deferring unasked. */
const autodeferring = new Set<Writer>();

/** Decides when a stored line is written, and gives the lines as they will be once all are. */
export class Writer {
  /** Whether the program has asked for deferring. */
  defer = false;
  readonly deferred: DeferredLines;
  readonly #lines: LineFile;
  readonly #streak = new Streak();

  constructor(
    lines: LineFile,
    limit: number,
    public autodefer: boolean,
  ) {
    this.#lines = lines;
    this.deferred = new DeferredLines(lines, limit);
    // Perl writes an array's lines when it goes out of scope. A port that ties the file again expects to find them.
    for (const other of autodeferring) if (other.#lines.file.identity === lines.file.identity) other.write();
  }

  count(): number {
    return Math.max(this.#lines.count(), this.deferred.end);
  }

  fetch(line: number): Uint8Array | undefined {
    if (line >= this.deferred.end) return this.#lines.fetch(line);
    return this.deferred.get(line) ?? this.#lines.fetch(line) ?? this.#lines.separator.bytes;
  }

  store(line: number, record: Uint8Array): void {
    this.#lines.file.checkWritable();
    this.#checkGap(line);
    if (this.defer) return this.deferred.set(line, record);
    if (this.autodefer && this.#lines.file.size >= SMALLEST_AUTODEFERRED && this.#streak.add(line)) {
      autodeferring.add(this);
      return this.deferred.set(line, record);
    }
    this.#writeDeferred();
    this.#lines.refreshExactly();
    this.#lines.replace(line, 1, [record]);
  }

  /** Cuts the file at once. Under `defer`, the lines that are left stay deferred, and so do new blank ones. */
  resize(count: number): void {
    this.#lines.file.checkWritable();
    if (!this.defer) this.write();
    const lines = this.#lines;
    lines.refreshExactly();
    lines.replace(count, Math.max(0, lines.count() - count), []);
    this.deferred.dropFrom(count);
    if (this.count() < count) this.store(count - 1, lines.separator.bytes);
  }

  /** Writes what is deferred, and ends any deferring that was not asked for. */
  write(): void {
    this.#writeDeferred();
    this.#streak.end();
  }

  /** Forgets what is deferred. */
  drop(): void {
    this.deferred.dropFrom(0);
    this.write();
  }

  #writeDeferred(): void {
    if (this.deferred.end === 0 && autodeferring.size === 0) return;
    this.deferred.write();
    autodeferring.delete(this);
  }

  /** A stray index would otherwise fill the disk with blank lines. */
  #checkGap(line: number): void {
    if (line <= MOST_BLANK_LINES || line - this.count() <= MOST_BLANK_LINES) return;
    const message = `TieFile: line ${line} is more than ${MOST_BLANK_LINES} past the end of ${this.#lines.file.name}`;
    throw new PerltieError('ERR_BAD_INDEX', message);
  }
}
