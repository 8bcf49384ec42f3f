import { constants } from 'node:buffer';
import { PerltieError } from '@perltie/core';
import type { Change } from '@perltie/core/internal';
import type { DiskFile } from '../disk/disk-file';
import { changedError } from '../disk/errors';
import { BlockCache, type Contents } from './block-cache';
import { BlockIndex, type PlacedBlock, type Position } from './block-index';
import { readBlock, scanBlock } from './scan';
import type { Separator } from './separator';

const LONGEST_LINE = 2 ** 26;
/** An index of fewer bytes than this is quick to make again. */
const WORTH_KEEPING = 2 ** 20;

/** Reads the lines of a file by number, and keeps up with what others do to it. */
export class LineReader {
  readonly cache: BlockCache;
  protected index = new BlockIndex();
  /** The block that was read last, which is kept whatever the cache's limit is. */
  protected current: (PlacedBlock & Contents) | undefined;
  /** The file has grown, and the index was kept on the guess that it was only appended to. */
  #guessing = false;
  /** This program has appended to the file since the last look, which makes that guess a good one. */
  #wasAppendedTo = false;

  constructor(
    readonly file: DiskFile,
    readonly separator: Separator,
    readonly memory: number,
  ) {
    this.cache = new BlockCache(memory);
  }

  /** Comes before every read: takes in what this program has written through other handles and ties. */
  beforeRead(): void {
    this.takeIn(this.file.use.beforeRead());
  }

  /** The number of lines. */
  count(): number {
    const isCounted = this.index.size >= this.file.size && this.index.size > 0 && !this.#wasAppendedTo;
    if (!isCounted || this.memory === 0) this.refresh();
    return this.countUpTo(Infinity);
  }

  /** The number of lines or `most`, whichever is less. It reads no further than it must. */
  countUpTo(most: number): number {
    const { index, file } = this;
    while (index.lines < most && index.size < file.size) index.add(scanBlock(file, this.separator, index.size));
    return Math.min(index.lines, most);
  }

  /** The record of a line, after a look at the file unless the line is at hand. */
  fetch(line: number): Uint8Array | undefined {
    if (this.memory === 0 || !this.#isCurrent(line)) {
      this.refresh();
      if (this.countUpTo(line + 1) <= line) return undefined;
    }
    const record = this.record(line);
    if (this.memory > 0) return record;
    const { offset } = this.positionOf(line);
    this.file.read(offset, record.subarray(0, this.file.size - offset));
    return record;
  }

  /** The record of a line that has been counted. */
  record(line: number): Uint8Array {
    const { bytes, starts, line: first } = this.#load(line);
    return bytes.subarray(starts[line - first], starts[line - first + 1]);
  }

  /** Where a line that has been counted starts, or the line after those. */
  positionOf(line: number): Position {
    if (line === this.index.lines) return this.index.end;
    const placed = this.index.find(line);
    if (placed.line === line) return placed;
    return { line, offset: placed.offset + this.#load(line).starts[line - placed.line] };
  }

  /** Refuses a line of more bytes than may be held. */
  checkLength(size: number): void {
    const limit = Math.min(Math.max(LONGEST_LINE, this.memory), constants.MAX_STRING_LENGTH);
    if (size <= limit) return;
    const message = `TieFile: a line of ${size} bytes is over the limit of ${limit} for ${this.file.name}`;
    throw new PerltieError('ERR_LINE_TOO_LONG', `${message}; check recsep, or raise memory`);
  }

  /** Takes in what others have done. A large log that grows as it is read is not counted from its start each time. */
  refresh(): void {
    const wasUnterminated = this.isUnterminated;
    const worthKeeping = this.#wasAppendedTo ? 1 : WORTH_KEEPING;
    const change = this.file.look();
    this.#wasAppendedTo = false;
    if (change === 'nothing') return;
    if (change === 'changed') return this.forget();
    if (wasUnterminated) this.index.cutAt(this.index.find(this.index.lines - 1));
    if (this.index.size < worthKeeping || !this.#lastBlockStands()) return this.forget();
    this.cache.clear();
    this.current = undefined;
    this.#guessing = true;
  }

  /** `refresh` with no guess, as is needed before bytes are overwritten. */
  refreshExactly(): void {
    this.refresh();
    if (this.#guessing) this.forget();
  }

  /** Drops all that is known of the lines. */
  forget(): void {
    this.index = new BlockIndex();
    this.cache.clear();
    this.current = undefined;
    this.#guessing = false;
  }

  close(): void {
    this.forget();
    this.file.close();
  }

  protected takeIn(change: Change): void {
    if (change === 'nothing') return;
    this.#wasAppendedTo = change === 'grown';
    // The file's time is too coarse to show a change that keeps its size.
    if (change === 'changed') this.forget();
    // Appending changes no line but an unterminated last one, so the block at hand can still be read.
    if (change !== 'grown' || this.isUnterminated) this.refresh();
  }

  /** Whether the last line has been reached, and has no separator. The index counts it with one. */
  protected get isUnterminated(): boolean {
    return this.index.size > this.file.size;
  }

  #isCurrent(line: number): boolean {
    const { current } = this;
    return current !== undefined && line >= current.line && line < current.line + current.block.lines;
  }

  #load(line: number): PlacedBlock & Contents {
    if (this.#isCurrent(line)) return this.current!;
    const { block, offset, line: first } = this.index.find(line);
    const { bytes, starts } = this.cache.get(block) ?? this.#read({ block, offset, line: first });
    return (this.current = { block, offset, line: first, bytes, starts });
  }

  #read({ block, offset }: PlacedBlock): Contents {
    this.checkLength(block.size);
    const contents = readBlock(this.file, this.separator, offset, block);
    if (!contents) {
      this.forget();
      throw changedError(this.file.name);
    }
    this.cache.add(block, contents);
    return contents;
  }

  #lastBlockStands(): boolean {
    const { block, offset } = this.index.find(this.index.lines - 1);
    return block.size <= LONGEST_LINE && readBlock(this.file, this.separator, offset, block) !== undefined;
  }
}
