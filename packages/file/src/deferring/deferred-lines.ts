import { openTemporaryFile } from '../disk/open';
import { type Edit, LineFile } from '../lines/line-file';
import { passageOf } from '../lines/passage';

/** A line in memory costs more than its bytes, so their number has a limit too. */
const mostLinesFor = (limit: number) => Math.max(2 ** 16, limit / 32);
/** A write is worth its cost if it moves no more bytes than this, or than MOVED_PER_BYTE for each that it writes. */
const CHEAP_MOVE = 2 ** 16;
const MOVED_PER_BYTE = 8;

/**
 * Lines that have been stored and not yet written. When memory is full they are written, unless that would move a far
 * greater part of the file, which would make a loop over it quadratic. Then they go to the spool: a temporary file that
 * holds one run of lines as they are to be.
 */
export class DeferredLines {
  /** The line after the last that is deferred, or 0. */
  end = 0;
  readonly #lines: LineFile;
  readonly #limit: number;
  readonly #records = new Map<number, Uint8Array>();
  #size = 0;
  #spool: { lines: LineFile; start: number; end: number } | undefined;

  constructor(lines: LineFile, limit: number) {
    this.#lines = lines;
    this.#limit = limit;
  }

  get(line: number): Uint8Array | undefined {
    return this.#records.get(line) ?? this.#spooled(line);
  }

  /** If this throws, the line is as it was, and the others are still deferred. */
  set(line: number, record: Uint8Array): void {
    const { end } = this;
    const before = this.get(line);
    this.#keep(line, record);
    this.end = Math.max(end, line + 1);
    if (this.#size <= this.#limit && this.#records.size <= mostLinesFor(this.#limit)) return;
    try {
      if (!this.#spill()) this.write();
    } catch (error) {
      if (this.end === 0) throw error;
      this.#keep(line, before);
      this.end = end;
      throw error;
    }
  }

  /** Writes all of the lines to the file, or none. */
  write(): void {
    if (this.end === 0) return;
    this.#lines.refreshExactly();
    const spool = this.#spool;
    const edits = this.#edits((line) => !this.#isSpooled(line));
    if (spool) {
      this.#updateSpool();
      const count = spool.end - spool.start;
      edits.push({ line: spool.start, count, passage: spool.lines.passage(0, count) });
    }
    try {
      this.#lines.edit(edits.sort((one, other) => one.line - other.line));
    } catch (error) {
      // The line numbers of a damaged file mean nothing, so a second try would do more harm.
      if ((error as { code?: string }).code === 'ERR_FILE_DAMAGED') this.dropFrom(0);
      throw error;
    }
    this.dropFrom(0);
  }

  /** Forgets a line and all after it. */
  dropFrom(first: number): void {
    if (first >= this.end) return;
    const spool = this.#spool;
    if (spool && first <= spool.start) {
      spool.lines.close();
      this.#spool = undefined;
    } else if (spool && first < spool.end) {
      spool.lines.replace(first - spool.start, spool.end - first, []);
      spool.end = first;
    }
    this.end = this.#spool?.end ?? 0;
    for (const line of this.#records.keys()) {
      if (line >= first) this.#keep(line, undefined);
      else this.end = Math.max(this.end, line + 1);
    }
  }

  #keep(line: number, record: Uint8Array | undefined): void {
    this.#size += (record?.length ?? 0) - (this.#records.get(line)?.length ?? 0);
    if (record) this.#records.set(line, record);
    else this.#records.delete(line);
    this.#lines.cache.limit = this.#lines.memory - this.#size;
  }

  #isSpooled(line: number): boolean {
    return this.#spool !== undefined && line >= this.#spool.start && line < this.#spool.end;
  }

  #spooled(line: number): Uint8Array | undefined {
    return this.#isSpooled(line) ? this.#spool!.lines.record(line - this.#spool!.start) : undefined;
  }

  /** An edit for each run of neighbouring lines in memory. */
  #edits(isWanted: (line: number) => boolean): Edit[] {
    const runs: { line: number; records: Uint8Array[] }[] = [];
    for (const line of Float64Array.from(this.#records.keys()).sort()) {
      if (!isWanted(line)) continue;
      const run = runs.at(-1);
      const record = this.#records.get(line)!;
      if (run && run.line + run.records.length === line) run.records.push(record);
      else runs.push({ line, records: [record] });
    }
    const { separator } = this.#lines;
    return runs.map(({ line, records }) => ({ line, count: records.length, passage: passageOf(records, separator) }));
  }

  #updateSpool(): void {
    const { lines, start } = this.#spool!;
    const edits = this.#edits((line) => this.#isSpooled(line));
    if (edits.length > 0) lines.edit(edits.map((edit) => ({ ...edit, line: edit.line - start })));
  }

  /** Moves the lines in memory to the spool, if that is the better way. Says whether it did. */
  #spill(): boolean {
    const lines = this.#lines;
    let start = this.end;
    for (const line of this.#records.keys()) start = Math.min(start, line);
    if (start < (this.#spool?.start ?? 0) || !this.#isCostlyToWrite()) return false;
    try {
      this.#spool ??= { lines: new LineFile(openTemporaryFile(), lines.separator, lines.memory), start, end: start };
      const spool = this.#spool;
      spool.lines.cache.limit = 0;
      const passage = lines.passage(spool.end, this.end - spool.end);
      spool.lines.edit([{ line: spool.end - spool.start, count: 0, passage }]);
      spool.end = this.end;
      this.#updateSpool();
    } catch {
      // With no room for a temporary file, the lines can still be written to their own.
      return false;
    }
    for (const line of this.#records.keys()) this.#keep(line, undefined);
    return true;
  }

  #isCostlyToWrite(): boolean {
    const lines = this.#lines;
    lines.refreshExactly();
    const moved = lines.file.size - lines.positionOf(lines.countUpTo(this.end)).offset;
    const written = this.#size + (this.#spool?.lines.file.size ?? 0);
    return moved > Math.max(CHEAP_MOVE, written * MOVED_PER_BYTE);
  }
}
