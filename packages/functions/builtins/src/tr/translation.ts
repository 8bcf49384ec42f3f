import { latin1UnitsOf } from '@perltie/text/internal';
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
  /** True if both lists are within ASCII. */
  readonly keepsToAscii: boolean;
  readonly #from: Span[];
  readonly #to: Span[];
  readonly #deletes: boolean;
  readonly #squeezes: boolean;
  /** What each of the first 256 characters becomes. */
  readonly #common: Int32Array;
  /** The same with nothing left out, if each of those becomes one of those. */
  readonly #latin1: Uint8Array | undefined;

  constructor(from: string, to: string, flags: string) {
    this.returnsText = flags.includes('r');
    this.#deletes = flags.includes('d');
    this.#squeezes = flags.includes('s');
    this.#from = flags.includes('c') ? complement(parseSpans(from)) : parseSpans(from);
    this.#to = to === '' && !this.#deletes ? this.#from : parseSpans(to);
    this.#common = new Int32Array(256).map((_, code) => this.#lookUp(code));
    this.#latin1 = this.#squeezes ? undefined : latin1TableOf(this.#common);
    this.keepsToAscii = [...this.#from, ...this.#to].every(({ last }) => last < 0x80);
    this.onlyCounts = !this.#squeezes && (this.#to === this.#from || (from === to && !flags.includes('c')));
  }

  /** How many characters of the text are in the first list. */
  count(text: string): number {
    let count = 0;
    for (let unit = 0; unit < text.length; unit++) {
      const code = characterAt(text, unit);
      if (code > 0xffff) unit++;
      // An `if` here is often mispredicted, which makes the loop half as slow again.
      count += Number(this.#replacementOf(code) !== UNLISTED);
    }
    return count;
  }

  /** The new text. */
  apply(text: string): string {
    const table = this.#latin1;
    const units = table && latin1UnitsOf(text);
    if (!units) return this.#applyToCharacters(text);
    for (let unit = 0; unit < text.length; unit++) units[unit] = table[units[unit]];
    return units.toString('latin1', 0, text.length);
  }

  #applyToCharacters(text: string): string {
    let result = '';
    let previous = UNLISTED;
    for (let unit = 0; unit < text.length;) {
      const end = Math.min(unit + BATCH, text.length);
      const units = new Array<number>(end - unit);
      let size = 0;
      for (; unit < end; unit++) {
        const code = characterAt(text, unit);
        if (code > 0xffff) unit++;
        const replacement = this.#replacementOf(code);
        if (replacement === DELETED || (this.#squeezes && replacement === previous && previous !== UNLISTED)) continue;
        previous = replacement;
        size = put(replacement === UNLISTED ? code : replacement, units, size);
      }
      if (size < units.length) units.length = size;
      result += String.fromCharCode.apply(undefined, units);
    }
    return result;
  }

  #replacementOf(code: number): number {
    return code < 256 ? this.#common[code] : this.#lookUp(code);
  }

  #lookUp(code: number): number {
    const position = positionIn(this.#from, code);
    if (position < 0) return UNLISTED;
    return codeAt(this.#to, position) ?? (this.#deletes ? DELETED : this.#to[this.#to.length - 1].last);
  }
}

function latin1TableOf(replacements: Int32Array): Uint8Array | undefined {
  const table = new Uint8Array(replacements.length);
  for (let code = 0; code < table.length; code++) {
    const replacement = replacements[code];
    if (replacement === DELETED || replacement > 0xff) return undefined;
    table[code] = replacement === UNLISTED ? code : replacement;
  }
  return table;
}

/** The code point at a unit. `charCodeAt` is the quicker way to most. */
function characterAt(text: string, unit: number): number {
  const code = text.charCodeAt(unit);
  return code < 0xd800 ? code : text.codePointAt(unit)!;
}

/** Puts a character's units at `size`, and returns the size after it. */
function put(code: number, units: number[], size: number): number {
  if (code <= 0xffff) {
    units[size] = code;
    return size + 1;
  }
  const pair = String.fromCodePoint(code);
  units[size] = pair.charCodeAt(0);
  units[size + 1] = pair.charCodeAt(1);
  return size + 2;
}
