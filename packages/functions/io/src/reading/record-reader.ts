import { strayBytesOf } from '@perltie/text/internal';
import { LONGEST_RECORD, tooLong } from './limit';
import type { ReadAhead } from './read-ahead';

/** Perl's `$/`: what ends a record. `''` reads paragraphs, and `undefined` all that is left. */
export type Separator = string | undefined;

/** Cuts text into lines, paragraphs or counts of characters. */
export class RecordReader {
  readonly #ahead: ReadAhead;
  readonly #name: string;

  constructor(ahead: ReadAhead, name: string) {
    this.#ahead = ahead;
    this.#name = name;
  }

  record(separator: Separator): string | undefined {
    const ahead = this.#ahead;
    if (separator === '') return this.#paragraph();
    if (ahead.cut !== '') return this.#takeCut(Infinity) + (this.record(separator) ?? '');
    if (separator === undefined) return this.#rest();
    const found = ahead.text.indexOf(separator, ahead.at);
    return found >= 0 ? this.#take(found + separator.length) : this.#acrossPieces(separator);
  }

  /** Up to `count` bytes or characters. A surrogate pair is one character. */
  count(count: number, inBytes: boolean): string {
    const ahead = this.#ahead;
    let taken = this.#takeCut(count);
    let left = count - taken.length;
    while (left > 0 && !this.isAtEnd()) {
      const { text } = ahead;
      let end = ahead.at;
      while (left > 0 && end < text.length) {
        const code = text.codePointAt(end)!;
        const size = inBytes ? sizeOf(code) : 1;
        if (size > left) return taken + this.#take(end) + this.#cut(code, left);
        left -= size;
        end += code > 0xffff ? 2 : 1;
      }
      taken += this.#take(end);
      if (taken.length > LONGEST_RECORD) throw tooLong(this.#name);
    }
    return taken;
  }

  isAtEnd(): boolean {
    const ahead = this.#ahead;
    return ahead.at === ahead.text.length && ahead.cut === '' && ahead.extend() === '';
  }

  /** Passes over the next character, and gives the first `count` of its bytes. */
  #cut(code: number, count: number): string {
    const character = String.fromCodePoint(code);
    this.#ahead.at += character.length;
    this.#ahead.cut = strayBytesOf(character);
    return this.#takeCut(count);
  }

  #takeCut(count: number): string {
    const { cut } = this.#ahead;
    if (cut === '') return cut;
    this.#ahead.cut = cut.slice(count);
    return cut.slice(0, count);
  }

  /** Only each new piece is searched, so a long line is read in linear time. */
  #acrossPieces(separator: string): string | undefined {
    const ahead = this.#ahead;
    const overlap = separator.length - 1;
    let tail = lastUnits(ahead.text.slice(ahead.at), overlap);
    for (let piece = this.#extend(); piece !== ''; piece = this.#extend()) {
      const searched = tail + piece;
      if (searched.includes(separator)) return this.#take(ahead.text.indexOf(separator) + separator.length);
      tail = lastUnits(searched, overlap);
    }
    return this.#take(ahead.text.length) || undefined;
  }

  #rest(): string | undefined {
    while (this.#extend() !== '');
    return this.#take(this.#ahead.text.length) || undefined;
  }

  #paragraph(): string | undefined {
    this.#skipNewlines();
    const paragraph = this.record('\n\n');
    this.#skipNewlines();
    return paragraph;
  }

  #skipNewlines(): void {
    const ahead = this.#ahead;
    while (ahead.cut === '' && !this.isAtEnd() && ahead.text[ahead.at] === '\n') ahead.at++;
  }

  #extend(): string {
    const ahead = this.#ahead;
    if (ahead.text.length - ahead.at > LONGEST_RECORD) throw tooLong(this.#name);
    return ahead.extend();
  }

  #take(end: number): string {
    const ahead = this.#ahead;
    const taken = ahead.text.slice(ahead.at, end);
    ahead.at = end;
    return taken;
  }
}

/** The bytes of a character in UTF-8. A lone surrogate stands for one stray byte. */
function sizeOf(code: number): number {
  if (code < 0x80 || (code >= 0xdc80 && code <= 0xdcff)) return 1;
  return code < 0x800 ? 2 : code <= 0xffff ? 3 : 4;
}

function lastUnits(text: string, count: number): string {
  return text.slice(Math.max(0, text.length - count));
}
