import { codeAt, complement, parseSpans, positionIn, type Span } from './spans';

const UNLISTED = -1;
const DELETED = -2;

/** How many characters become text in one call, whose arguments must fit on the stack. */
const BATCH = 4096;

/** One `tr/from/to/flags`, ready to apply. */
export class Translation {
  /** True for the likes of `tr/a-z//`, which change nothing. */
  readonly onlyCounts: boolean;
  /** True under the flag `r`. */
  readonly returnsText: boolean;
  readonly #from: Span[];
  readonly #to: Span[];
  readonly #deletes: boolean;
  readonly #squeezes: boolean;
  /** What each of the first 256 characters becomes. */
  readonly #common: Int32Array;

  constructor(from: string, to: string, flags: string) {
    this.returnsText = flags.includes('r');
    this.#deletes = flags.includes('d');
    this.#squeezes = flags.includes('s');
    this.#from = flags.includes('c') ? complement(parseSpans(from)) : parseSpans(from);
    this.#to = to === '' && !this.#deletes ? this.#from : parseSpans(to);
    this.#common = new Int32Array(256).map((_, code) => this.#lookUp(code));
    this.onlyCounts = !this.#squeezes && (this.#to === this.#from || (from === to && !flags.includes('c')));
  }

  /** How many characters of the text are in the first list. */
  count(text: string): number {
    let count = 0;
    for (let unit = 0; unit < text.length; unit++) {
      const code = text.codePointAt(unit)!;
      if (code > 0xffff) unit++;
      if ((code < 256 ? this.#common[code] : this.#lookUp(code)) !== UNLISTED) count++;
    }
    return count;
  }

  /** The new text. */
  apply(text: string): string {
    let result = '';
    let codes: number[] = [];
    let previous = UNLISTED;
    for (let unit = 0; unit < text.length; unit++) {
      const code = text.codePointAt(unit)!;
      if (code > 0xffff) unit++;
      const replacement = code < 256 ? this.#common[code] : this.#lookUp(code);
      if (replacement === DELETED) continue;
      if (replacement === UNLISTED) codes.push(code);
      else if (!this.#squeezes || replacement !== previous) codes.push(replacement);
      previous = replacement;
      if (codes.length === BATCH) {
        result += String.fromCodePoint(...codes);
        codes = [];
      }
    }
    return result + String.fromCodePoint(...codes);
  }

  #lookUp(code: number): number {
    const position = positionIn(this.#from, code);
    if (position < 0) return UNLISTED;
    return codeAt(this.#to, position) ?? (this.#deletes ? DELETED : this.#to[this.#to.length - 1].last);
  }
}
