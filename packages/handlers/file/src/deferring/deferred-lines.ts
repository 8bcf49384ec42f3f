import { rewrittenError } from '../disk/errors';
import type { Edit, LineFile } from '../lines/line-file';
import { passageOf } from '../lines/passage';
import { Fingerprint } from './fingerprint';
import { Spool } from './spool';

/** A line in memory costs more than its bytes, so their number has a limit too. */
const mostLinesFor = (limit: number) => Math.max(2 ** 16, limit / 32);
/** A write is worth its cost if it moves no more bytes than this, or than MOVED_PER_BYTE for each that it writes. */
const CHEAP_MOVE = 2 ** 16;
const MOVED_PER_BYTE = 8;

/**
 * Lines that have been stored and not yet written. When memory is full they are written, unless that would move a far
 * greater part of the file, which would make a loop over it quadratic. Then they go to a spool.
 */
export class DeferredLines {
  /** The line after the last that is deferred, or 0. */
  end = 0;
  readonly #lines: LineFile;
  readonly #limit: number;
  readonly #records = new Map<number, Uint8Array>();
  #size = 0;
  #spool: Spool | undefined;
  /** The file as it was, while the program takes these lines for written, and so may replace what they belong to. */
  #original: Fingerprint | undefined;

  constructor(lines: LineFile, limit: number) {
    this.#lines = lines;
    this.#limit = limit;
  }

  get(line: number): Uint8Array | undefined {
    return this.#records.get(line) ?? this.#spool?.get(line);
  }

  /** If this throws, the line is as it was, and the others are still deferred. */
  set(line: number, record: Uint8Array, isAskedFor: boolean): void {
    const { end } = this;
    if (end === 0) this.#original = isAskedFor ? undefined : this.#fingerprint();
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
    this.#lines.beforeWrite();
    this.#lines.refreshExactly();
    if (this.#original?.matches() === false) throw rewrittenError(this.#lines.file.name);
    const spool = this.#spool;
    spool?.update(this.#edits((line) => spool.has(line)));
    const edits = this.#edits((line) => !spool?.has(line));
    if (spool) edits.push(spool.asEdit());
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
    if (first === 0) this.#emptyMemory();
    if (this.#spool && first <= this.#spool.start) {
      this.#spool.close();
      this.#spool = undefined;
    }
    this.#spool?.dropFrom(first);
    this.end = this.#spool?.end ?? 0;
    for (const line of this.#records.keys()) {
      if (line >= first) this.#keep(line, undefined);
      else this.end = Math.max(this.end, line + 1);
    }
  }

  #fingerprint(): Fingerprint {
    this.#lines.refresh();
    return new Fingerprint(this.#lines.file);
  }

  #keep(line: number, record: Uint8Array | undefined): void {
    this.#size += (record?.length ?? 0) - (this.#records.get(line)?.length ?? 0);
    if (record) this.#records.set(line, record);
    else this.#records.delete(line);
    this.#lines.cache.limit = this.#lines.memory - this.#size;
  }

  #emptyMemory(): void {
    this.#records.clear();
    this.#size = 0;
    this.#lines.cache.limit = this.#lines.memory;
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

  /** Moves the lines in memory to the spool, if that is the better way. Says whether it did. */
  #spill(): boolean {
    let start = this.end;
    for (const line of this.#records.keys()) start = Math.min(start, line);
    if (start < (this.#spool?.start ?? 0) || !this.#isCostlyToWrite()) return false;
    try {
      this.#spool ??= new Spool(this.#lines, start);
      this.#spool.extendTo(this.end);
      this.#spool.update(this.#edits(() => true));
    } catch {
      // With no room for a temporary file, the lines can still be written to their own.
      return false;
    }
    this.#emptyMemory();
    return true;
  }

  #isCostlyToWrite(): boolean {
    const lines = this.#lines;
    lines.refreshExactly();
    const moved = lines.file.size - lines.positionOf(lines.countUpTo(this.end)).offset;
    const written = this.#size + (this.#spool?.size ?? 0);
    return moved > Math.max(CHEAP_MOVE, written * MOVED_PER_BYTE);
  }
}
