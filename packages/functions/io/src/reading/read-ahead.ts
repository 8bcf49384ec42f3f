import type { Medium } from '../medium';

/** The text that has come from a medium, and how far the program has read in it. */
export class ReadAhead {
  /** The text, with its line ends turned into `\n`. */
  text = '';
  /** The index in `text` of the first unit that the program has not read. */
  at = 0;
  /** The unread bytes of the character before `at`, after a count of bytes has ended inside it. */
  cut = '';
  lineEnd: RegExp | undefined;
  readonly #medium: Medium;
  /** The medium's own text for `text` from `#counted` on. Positions are worked out from it. */
  #original = '';
  #counted = 0;
  /** The positions that `#original` takes, once that has been asked. */
  #size: number | undefined;
  /** A last `\r` is in `#original` but not yet in `text`, since `\n` may follow it. */
  #withheld = '';

  constructor(medium: Medium) {
    this.#medium = medium;
  }

  /** Adds the medium's next piece to `text`, and returns it; `''` at the end. Afterwards `at` is 0. */
  extend(): string {
    this.#size = undefined;
    this.#catchUp();
    this.text = this.text.slice(this.at);
    this.at = this.#counted = 0;
    const piece = this.#nextPiece();
    // One string where the two are equal, since each would be copied when it is first searched.
    this.text = this.lineEnd ? this.text + piece : this.#original;
    return piece;
  }

  /** How many positions the medium is ahead of the program. */
  lead(): number {
    this.#catchUp();
    this.#size ??= this.#original === '' ? 0 : this.#medium.measure(this.#original);
    return this.#size + this.#cutInMedium().length;
  }

  /** Gives the medium back what the program has not read. */
  giveBack(): void {
    this.#catchUp();
    this.#medium.unread(this.#cutInMedium() + this.#original);
    this.clear();
  }

  clear(): void {
    this.text = this.cut = this.#original = this.#withheld = '';
    this.at = this.#counted = 0;
    this.#size = undefined;
  }

  /** A box has no position inside a character. */
  #cutInMedium(): string {
    return this.#medium.holdsBytes ? this.cut : '';
  }

  #nextPiece(): string {
    for (;;) {
      const piece = this.#medium.read();
      this.#original += piece;
      if (!this.lineEnd) return piece;
      const joined = this.#withheld + piece;
      this.#withheld = piece.endsWith('\r') ? '\r' : '';
      const ready = this.#withheld ? joined.slice(0, -1) : joined;
      if (ready !== '' || piece === '') return ready.replace(this.lineEnd, '\n');
    }
  }

  /** Drops from `#original` what the program has read since the last time. */
  #catchUp(): void {
    if (this.at === this.#counted) return;
    const original = this.#original;
    let length = this.at - this.#counted;
    if (this.lineEnd) {
      // Each CRLF was read as one unit.
      for (let at = 0; at < length; at++) if (original[at] === '\r' && original[at + 1] === '\n') length++;
    }
    if (this.#size !== undefined) this.#size -= this.#medium.measure(original.slice(0, length));
    this.#original = original.slice(length);
    this.#counted = this.at;
  }
}
