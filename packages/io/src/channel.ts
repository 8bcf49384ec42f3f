import { isBox, PerltieError, show } from '@perltie/core';
import { BoxMedium, checkBoxEncoding } from './box-medium';
import { FileMedium } from './files/file-medium';
import { OpenedFile } from './files/opened-file';
import { DEFAULT_LAYERS, type Layers, withLayers } from './layers';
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

  constructor(medium: Medium, access: Access, layers = DEFAULT_LAYERS) {
    this.medium = medium;
    this.#access = access;
    this.#ahead = new ReadAhead(medium);
    this.#reader = new RecordReader(this.#ahead, medium.name);
    this.#setLayers(layers);
  }

  write(text: string): void {
    if (!this.#isWriting) this.#startWriting();
    this.medium.write(this.#layers.lineEnd ? text.replaceAll('\n', '\r\n') : text);
  }

  readline(separator: Separator): string | undefined {
    const record = this.#reading().record(separator);
    // Perl slurps an empty file as '', once.
    const isEmptyFile = record === undefined && separator === undefined && !this.#hasGivenRecord;
    if (record !== undefined || isEmptyFile) this.#hasGivenRecord = true;
    return isEmptyFile ? '' : record;
  }

  read(length: number): string {
    return this.#reading().characters(length);
  }

  eof(): boolean {
    return !this.#access.reads || this.#reading().isAtEnd();
  }

  tell(): number {
    return this.medium.tell() - this.#ahead.lead();
  }

  seek(offset: number, whence: number): void {
    const position = offset + (whence === 0 ? 0 : whence === 1 ? this.tell() : this.medium.size());
    if (position < 0)
      throw new PerltieError('EINVAL', `Cannot seek in ${this.medium.name}: ${position} is before its start`);
    this.medium.seek(position);
    this.#ahead.clear();
  }

  binmode(names: string): void {
    const layers = withLayers(this.#layers, names);
    checkLayers(this.#access, layers);
    this.#ahead.giveBack();
    this.#setLayers(layers);
  }

  #setLayers(layers: Layers): void {
    if (layers.encoding !== this.#layers.encoding) this.medium.setEncoding(layers.encoding);
    this.#ahead.lineEnd = layers.lineEnd;
    this.#layers = layers;
  }

  #reading(): RecordReader {
    if (!this.#access.reads) throw this.#wrongMode('read', 'writing');
    this.#isWriting = false;
    return this.#reader;
  }

  #startWriting(): void {
    if (!this.#access.writes) throw this.#wrongMode('write', 'reading');
    this.#ahead.giveBack();
    this.#isWriting = true;
  }

  #wrongMode(action: string, purpose: string): PerltieError {
    return new PerltieError('EBADF', `Cannot ${action} ${this.medium.name}: it is open only for ${purpose}`);
  }
}

/** Checks all that it can before it opens the target, since `>` empties it. */
export function openChannel(mode: unknown, target: unknown): Channel {
  const { access, layers } = parseMode(mode);
  if (typeof target === 'string') return new Channel(new FileMedium(new OpenedFile(target, access)), access, layers);
  if (!isBox(target)) throw new PerltieError('ERR_BAD_ARGUMENT', `open takes a path or a box; got ${show(target)}`);
  checkBoxEncoding(layers.encoding);
  return new Channel(new BoxMedium(target, access), access, layers);
}
