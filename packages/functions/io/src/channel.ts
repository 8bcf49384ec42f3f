import { isBox, PerltieError } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { BoxMedium, checkBoxEncoding } from './box-medium';
import type { Dialect } from './dialect';
import { FileMedium } from './files/file-medium';
import { OpenedFile } from './files/opened-file';
import { DEFAULT_LAYERS, type Layers, withLayers } from './layers';
import type { Loan } from './loan';
import type { Medium } from './medium';
import { type Access, checkLayers, parseMode } from './mode';
import { ReadAhead } from './reading/read-ahead';
import { RecordReader, type Separator } from './reading/record-reader';

/** One opening of a file or a box: its mode, its layers and its position. */
export class Channel {
  readonly medium: Medium;
  readonly #access: Access;
  readonly #ahead: ReadAhead;
  readonly #reader: RecordReader;
  #layers = DEFAULT_LAYERS;
  #isWriting = false;
  #hasGivenRecord = false;
  #isLent = false;

  constructor(medium: Medium, access: Access, layers = DEFAULT_LAYERS) {
    this.medium = medium;
    this.#access = access;
    this.#ahead = new ReadAhead(medium);
    this.#reader = new RecordReader(this.#ahead, medium.name);
    this.#setLayers(layers);
  }

  write(text: string): void {
    if (!this.#access.writes) throw this.#wrongMode('write', 'reading');
    this.medium.beforeWrite();
    if (!this.#isWriting) this.#ahead.giveBack();
    this.#isWriting = true;
    this.medium.write(this.#layers.lineEnd ? text.replaceAll('\n', '\r\n') : text);
  }

  readline(separator: Separator): string | undefined {
    const record = this.#reading().record(separator);
    // Perl slurps an empty file as '', once.
    const isEmptyFile = record === undefined && separator === undefined && !this.#hasGivenRecord;
    if (record !== undefined || isEmptyFile) this.#hasGivenRecord = true;
    else this.medium.forgetEnd?.();
    return isEmptyFile ? '' : record;
  }

  read(length: number, { countsBytes }: Dialect): string {
    const text = this.#reading().count(length, countsBytes && !this.#layers.decodes);
    if (text === '' && length > 0) this.medium.forgetEnd?.();
    return text;
  }

  eof(): boolean {
    return !this.#access.reads || this.#reading().isAtEnd();
  }

  tell(): number {
    this.#catchUp();
    return this.#position();
  }

  seek(offset: number, whence: number): void {
    this.#catchUp();
    const position = offset + (whence === 0 ? 0 : whence === 1 ? this.#position() : this.medium.size());
    if (position < 0)
      throw new PerltieError('EINVAL', `Cannot seek in ${this.medium.name}: ${position} is before its start`);
    this.#moveTo(position);
  }

  binmode(names: string, dialect: Dialect): void {
    const layers = withLayers(this.#layers, names, dialect);
    checkLayers(this.#access, layers);
    this.#ahead.giveBack();
    this.#setLayers(layers);
  }

  lend(): Loan | undefined {
    const { lock } = this.medium;
    if (!lock) return undefined;
    this.#isLent = true;
    return { layers: this.#layers, lock, position: () => this.#position(), moveTo: (to) => this.#moveTo(to) };
  }

  close(): void {
    try {
      // A borrower's deferred lines need the descriptor.
      if (this.#isLent && this.#access.writes) this.medium.beforeWrite();
    } finally {
      this.medium.close();
    }
  }

  #position(): number {
    return this.medium.tell() - this.#ahead.lead();
  }

  #moveTo(position: number): void {
    this.medium.seek(position);
    this.#ahead.clear();
  }

  /** Takes in what other handles and ties have written, which may be in the place of what was read ahead. */
  #catchUp(): void {
    if (this.medium.beforeRead() && !this.#isWriting) this.#moveTo(this.#position());
  }

  #setLayers(layers: Layers): void {
    if (layers.encoding !== this.#layers.encoding) this.medium.setEncoding(layers.encoding);
    this.#ahead.lineEnd = layers.lineEnd;
    this.#layers = layers;
  }

  #reading(): RecordReader {
    if (!this.#access.reads) throw this.#wrongMode('read', 'writing');
    this.#isWriting = false;
    this.#catchUp();
    return this.#reader;
  }

  #wrongMode(action: string, purpose: string): PerltieError {
    return new PerltieError('EBADF', `Cannot ${action} ${this.medium.name}: it is open only for ${purpose}`);
  }
}

/** Checks all that it can before it opens the target, since `>` empties it. */
export function openChannel(mode: unknown, target: unknown, dialect: Dialect): Channel {
  const { access, layers } = parseMode(mode, dialect);
  if (typeof target === 'string') {
    return new Channel(new FileMedium(new OpenedFile(target, access), access.empties), access, layers);
  }
  if (!isBox(target)) throw badArgument('open takes a path or a box', target);
  checkBoxEncoding(layers.encoding);
  return new Channel(new BoxMedium(target, access), access, layers);
}
