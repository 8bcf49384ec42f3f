import { nameOf, PerltieError, show, str } from '@perltie/core';
import { endsWithProcess } from '@perltie/core/internal';
import { isLockOperation, LOCK_EX, LOCK_OPERATIONS } from '@perltie/io/internal';
import { type Check, checkArgument, count, flag, spliceRange } from '@perltie/kit';
import { TieArray } from '@perltie/std-array';
import { Writer } from './deferring/writer';
import { openFile } from './disk/open';
import { LineFile } from './lines/line-file';
import { Separator } from './lines/separator';
import { type FileSource, readOptions, type TieFileOptions } from './options';

const lockOperation: Check<number> = { takes: LOCK_OPERATIONS, passes: isLockOperation };

/** Perl's Tie::File: the lines of a file as an array. The file is never loaded, and is changed in place. */
export class TieFile extends TieArray<string> {
  readonly #lines: LineFile;
  readonly #writer: Writer;
  #autochomp: boolean;

  constructor(file: FileSource, options?: TieFileOptions) {
    super();
    const { recsep, autochomp, mode, memory, dw_size, autodefer } = readOptions(nameOf(this), options);
    this.#autochomp = autochomp;
    const opened = openFile(file, mode);
    try {
      this.#lines = new LineFile(opened, new Separator(recsep, opened.access.loan?.layers), memory);
      this.#lines.beforeRead();
      this.#lines.refresh();
    } catch (error) {
      opened.close();
      throw error;
    }
    this.#writer = new Writer(this.#lines, dw_size, autodefer);
  }

  FETCH(index: number): string | undefined {
    const record = this.#writer.fetch(this.#checked(index));
    return record && this.#lineOf(record);
  }

  STORE(index: number, value: string): void {
    this.#writer.store(this.#checked(index), this.#recordOf(value));
  }

  FETCHSIZE(): number {
    return this.#writer.count();
  }

  STORESIZE(size: number): void {
    this.#writer.resize(this.#checked(size));
  }

  override CLEAR(): void {
    this.ASSIGN([]);
  }

  /** `@a = (...)` as one write, so that if it fails the old lines are still there. */
  ASSIGN(values: readonly string[]): void {
    const records = values.map((value) => this.#recordOf(value));
    this.#lines.beforeWrite();
    this.#lines.refreshExactly();
    this.#lines.replaceAll(records);
    this.#writer.drop();
  }

  override PUSH(...values: string[]): number {
    // As in Perl, a subclass's SPLICE sees every push.
    if (this.SPLICE !== TieFile.prototype.SPLICE) {
      this.SPLICE(this.#countNow(), 0, ...values);
      return this.FETCHSIZE();
    }
    return this.#lines.append(this.#readyToWrite(values, true));
  }

  override POP(): string | undefined {
    return this.#countNow() > 0 ? this.SPLICE(-1, 1)[0] : undefined;
  }

  override SPLICE(offset?: number, length?: number, ...values: string[]): string[] {
    const records = this.#readyToWrite(values, false);
    const lines = this.#lines;
    lines.refreshExactly();
    const [start, taken] = spliceRange(this, lines.countUpTo(Infinity), offset, length);
    const removed = Array.from({ length: taken }, (_, index) => this.#lineOf(lines.record(start + index)));
    lines.replace(start, taken, records);
    return removed;
  }

  /** If the deferred lines cannot be written, `untie` throws, and the array still has them. */
  UNTIE(): void {
    this.#writer.write();
  }

  DESTROY(): void {
    try {
      this.#writer.write();
    } finally {
      this.#writer.drop();
      // At exit, a later DESTROY may still use the array.
      if (!endsWithProcess(this)) this.#lines.close();
    }
  }

  /** Keeps stored lines out of the file until `flush`, or until they take more than `dw_size` bytes. */
  defer(): void {
    if (!this.#writer.defer) this.#writer.write();
    this.#writer.defer = true;
  }

  /** Writes the deferred lines, and ends `defer`. */
  flush(): void {
    this.#writer.write();
    this.#writer.defer = false;
  }

  /** Forgets the deferred lines, and ends `defer`. */
  discard(): void {
    this.#writer.drop();
    this.#writer.defer = false;
  }

  /** Gives the option `autodefer` as it was, and sets it if there is an argument. */
  autodefer(on?: boolean | 0 | 1): boolean {
    const was = this.#writer.autodefer;
    if (on === undefined) return was;
    const wanted = checkArgument(nameOf(this), 'autodefer', flag, on);
    if (!this.#writer.defer) this.#writer.write();
    this.#writer.autodefer = wanted;
    return was;
  }

  /** Gives the option `autochomp` as it was, and sets it if there is an argument. */
  autochomp(on?: boolean | 0 | 1): boolean {
    const was = this.#autochomp;
    if (on !== undefined) this.#autochomp = checkArgument(nameOf(this), 'autochomp', flag, on);
    return was;
  }

  /** The byte of the file at which a line starts, or `undefined` if the file has no such line. */
  offset(index: number): number | undefined {
    const line = this.#checked(index);
    if (!this.#writer.defer) this.#writer.write();
    this.#lines.beforeRead();
    this.#lines.refresh();
    return this.#lines.countUpTo(line + 1) > line ? this.#lines.positionOf(line).offset : undefined;
  }

  /** Takes the same lock as Perl's `flock`, until `untie`. It gives false if LOCK_NB is set and the lock is taken. */
  flock(operation: number = LOCK_EX): boolean {
    checkArgument(nameOf(this), "flock's operation", lockOperation, operation);
    this.#writer.write();
    this.#lines.refresh();
    return this.#lines.file.lock.change(operation);
  }

  #checked(index: number): number {
    if (count.passes(index)) return index;
    throw new PerltieError('ERR_BAD_INDEX', `${nameOf(this)}: an index is ${count.takes}; got ${show(index)}`);
  }

  #countNow(): number {
    this.#lines.refresh();
    return this.FETCHSIZE();
  }

  /** The records of some values, once all that is deferred has been written. */
  #readyToWrite(values: string[], appends: boolean): Uint8Array[] {
    const records = values.map((value) => this.#recordOf(value));
    this.#lines.beforeWrite(appends);
    this.#writer.write();
    return records;
  }

  #lineOf(record: Uint8Array): string {
    return this.#lines.separator.lineOf(record, this.#autochomp);
  }

  #recordOf(value: unknown): Uint8Array {
    const record = this.#lines.separator.recordOf(textOf(value));
    this.#lines.checkLength(record.length);
    return record;
  }
}

/** A value as Perl prints it. A list, a function or `[object Object]` in a file is always a mistake. */
function textOf(value: unknown): string {
  if (typeof value === 'string') return value;
  const { toString } = Object(value ?? '') as { toString?: unknown };
  const text = typeof toString === 'function' ? str(value) : undefined;
  const isText = typeof value !== 'function' && typeof value !== 'symbol' && !Array.isArray(value);
  if (isText && text !== undefined && !text.startsWith('[object ')) return text;
  throw new PerltieError('ERR_BAD_VALUE', `TieFile: a line is text or a number; got ${show(value)}`);
}
