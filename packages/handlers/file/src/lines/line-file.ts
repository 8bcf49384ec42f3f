import { type Patch, PIECE_SIZE, rewrite } from '../disk/rewrite';
import { LineReader } from './line-reader';
import { blankPassage, blockOf, type Passage, passageOf } from './passage';
import { followPatches, lineWithin } from './place';

/** New lines in the place of `count` lines. Either may lie past the end of the file. */
export interface Edit {
  line: number;
  count: number;
  passage: Passage;
}

/** A file whose lines are read and changed by number. It knows nothing of ties or of deferring. */
export class LineFile extends LineReader {
  /** Comes before every change, deferred or not. */
  beforeWrite(appends = false): void {
    this.file.checkWritable();
    this.takeIn(this.file.use.beforeWrite(appends));
  }

  /** Adds records at the end, and gives the number of lines. */
  append(records: Uint8Array[]): number {
    this.refresh();
    const count = this.countUpTo(Infinity);
    if (records.length === 1 && !this.isUnterminated && !this.file.access.loan) {
      this.file.append(records);
      this.index.add(blockOf(records[0], this.separator));
    } else {
      this.replace(count, 0, records);
    }
    return count + records.length;
  }

  replace(line: number, count: number, records: readonly Uint8Array[]): void {
    if (count > 0 || records.length > 0) this.edit([{ line, count, passage: passageOf(records, this.separator) }]);
  }

  /** Replaces every line, without counting them. */
  replaceAll(records: readonly Uint8Array[]): void {
    const passage = passageOf(records, this.separator);
    this.#rewrite([{ start: 0, end: this.file.size, bytes: passage }]);
    this.forget();
    for (const block of passage.blocks) this.index.add(block);
  }

  /** Makes edits that are in order and do not overlap, in one pass over the file. Blank lines fill any gap. */
  edit(edits: Edit[]): void {
    const last = edits.at(-1)!;
    const known = this.countUpTo(last.line + last.count);
    const changes = this.#withGapsFilled(edits, known).map(({ line, count, passage }) => ({
      start: this.positionOf(Math.min(line, known)),
      end: this.positionOf(Math.min(line + count, known)),
      blocks: passage.blocks,
      passage,
    }));
    const patches = changes.map(({ start, end, passage }) => ({
      start: start.offset,
      end: end.offset,
      bytes: passage,
    }));
    const { loan } = this.file.access;
    const lineOfHandle = loan && lineWithin(loan, this, changes);
    this.#rewrite(this.isUnterminated ? this.#withinFile(patches) : patches);
    this.index.replace(changes);
    this.current = undefined;
    if (lineOfHandle !== undefined) loan?.moveTo(this.positionOf(lineOfHandle).offset);
  }

  /** Lines that have been counted and have their separators, to be copied to another file. */
  passage(line: number, count: number): Passage {
    const { file } = this;
    const start = this.positionOf(line);
    const end = this.positionOf(line + count);
    return {
      blocks: this.index.between(start, end),
      size: end.offset - start.offset,
      *pieces() {
        const piece = Buffer.allocUnsafe(Math.min(PIECE_SIZE, this.size));
        for (let offset = start.offset; offset < end.offset; offset += PIECE_SIZE) {
          yield file.read(offset, piece.subarray(0, end.offset - offset));
        }
      },
    };
  }

  #rewrite(patches: Patch[]): void {
    const { access, size } = this.file;
    const moveHandle = access.loan && followPatches(access.loan, patches, size);
    rewrite(this.file, patches);
    moveHandle?.();
  }

  #withGapsFilled(edits: Edit[], known: number): Edit[] {
    let end = known;
    return edits.flatMap((edit) => {
      const gap = { line: end, count: edit.line - end };
      end = Math.max(end, edit.line + edit.count);
      return gap.count > 0 ? [{ ...gap, passage: blankPassage(gap.count, this.separator) }, edit] : [edit];
    });
  }

  /** The last line has no separator. It gets one only if it is kept and another line is to follow it. */
  #withinFile(patches: Patch[]): Patch[] {
    const { size } = this.file;
    const within = patches.map(({ start, end, bytes }) => ({
      start: Math.min(start, size),
      end: Math.min(end, size),
      bytes,
    }));
    const following = patches.findIndex(({ end }) => end > size);
    if (following < 0 || patches[following].start < size) return within;
    return within.toSpliced(following, 0, { start: size, end: size, bytes: blankPassage(1, this.separator) });
  }
}
