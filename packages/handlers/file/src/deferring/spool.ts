import { openTemporaryFile } from '../disk/open';
import { type Edit, LineFile } from '../lines/line-file';

/** A temporary file that holds one run of another file's lines, as they are to be. It uses that file's line numbers. */
export class Spool {
  end: number;
  readonly #original: LineFile;
  readonly #copy: LineFile;

  constructor(
    original: LineFile,
    readonly start: number,
  ) {
    this.end = start;
    this.#original = original;
    this.#copy = new LineFile(openTemporaryFile(), original.separator, original.memory);
    this.#copy.cache.limit = 0;
  }

  /** How many bytes it holds. */
  get size(): number {
    return this.#copy.file.size;
  }

  has(line: number): boolean {
    return line >= this.start && line < this.end;
  }

  get(line: number): Uint8Array | undefined {
    return this.has(line) ? this.#copy.record(line - this.start) : undefined;
  }

  /** Copies more of the original's lines. */
  extendTo(end: number): void {
    const passage = this.#original.passage(this.end, end - this.end);
    this.#copy.edit([{ line: this.end - this.start, count: 0, passage }]);
    this.end = end;
  }

  /** Changes lines that it has. */
  update(edits: Edit[]): void {
    if (edits.length > 0) this.#copy.edit(edits.map((edit) => ({ ...edit, line: edit.line - this.start })));
  }

  dropFrom(first: number): void {
    if (first >= this.end) return;
    this.#copy.replace(first - this.start, this.end - first, []);
    this.end = first;
  }

  /** The edit that puts its lines in the original. */
  asEdit(): Edit {
    const count = this.end - this.start;
    return { line: this.start, count, passage: this.#copy.passage(0, count) };
  }

  close(): void {
    this.#copy.close();
  }
}
