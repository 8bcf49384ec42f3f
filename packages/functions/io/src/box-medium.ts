import { type Box, PerltieError, str } from '@perltie/core';
import type { Encoding } from './encodings/codec';
import { RAW } from './encodings/raw';
import { UTF8 } from './encodings/utf8';
import type { Medium } from './medium';
import type { Access } from './mode';

/** Perl's in-memory file. A box holds text and not bytes, so a position is an index into its string. */
export class BoxMedium implements Medium {
  readonly name = 'a box';
  readonly fileno = -1;
  readonly holdsBytes = false;
  readonly #box: Box;
  readonly #appends: boolean;
  #position = 0;
  /** Whether writes follow the end of the text, even if the program changes the box between them. */
  #atEnd: boolean;

  constructor(box: Box, access: Access) {
    this.#box = box;
    this.#appends = access.appends;
    this.#atEnd = access.appends || access.empties;
    if (access.empties) box.value = '';
  }

  beforeRead(): boolean {
    return false;
  }

  beforeWrite(): void {}

  read(): string {
    const start = this.tell();
    const text = str(this.#box).slice(start);
    this.seek(start + text.length);
    return text;
  }

  unread(text: string): void {
    if (text !== '') this.seek(this.tell() - text.length);
  }

  write(text: string): void {
    const old = str(this.#box);
    const start = this.#atEnd || this.#appends ? old.length : this.#position;
    const end = start + text.length;
    if (start >= old.length) this.#box.value = old.padEnd(start, '\0') + text;
    else this.#box.value = old.slice(0, start) + text + old.slice(end);
    this.#position = end;
    this.#atEnd = end >= old.length;
  }

  flush(): void {}

  measure(text: string): number {
    return text.length;
  }

  tell(): number {
    return this.#atEnd ? this.size() : this.#position;
  }

  seek(position: number): void {
    this.#position = position;
    this.#atEnd = false;
  }

  size(): number {
    return str(this.#box).length;
  }

  setEncoding(encoding: Encoding): void {
    checkBoxEncoding(encoding);
  }

  close(): void {}
}

/** Refuses the layers that would have to convert a box's text. */
export function checkBoxEncoding(encoding: Encoding): void {
  if (encoding === UTF8 || encoding === RAW) return;
  throw new PerltieError('ERR_BAD_LAYER', `A box holds text, not bytes, so it cannot be opened as ${encoding.name}`);
}
