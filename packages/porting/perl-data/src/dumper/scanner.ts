import { decodeText } from '@perltie/text';
import type { Decode } from '../decoder';
import { Unreadable } from '../errors';

const SPACE = /\s*/y;
const ESCAPE = /\\(?:x\{([\da-f]{1,8})\}|([0-7]{1,3})|([^]))/gi;
const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** Reads the words of Data::Dumper's output. Until text is decoded, it has a character for each byte. */
export class Scanner {
  readonly #source: string;
  readonly #decode: Decode;
  #at = 0;

  constructor(source: Buffer, decode: Decode) {
    this.#decode = decode;
    this.#source = source.toString('latin1');
  }

  /** The next character that is not a space, or nothing at the end. */
  peek(): string {
    if (this.#source[this.#at] <= ' ') this.#matchHere(SPACE);
    return this.#source.charAt(this.#at);
  }

  /** Moves past `word` if it is next. */
  accept(word: string): boolean {
    this.peek();
    if (!this.#source.startsWith(word, this.#at)) return false;
    this.#at += word.length;
    return true;
  }

  expect(...words: string[]): void {
    for (const word of words) if (!this.accept(word)) this.fail();
  }

  /** Moves past what a sticky pattern matches, and gives it. */
  match(pattern: RegExp): string | undefined {
    this.peek();
    return this.#matchHere(pattern);
  }

  /** Reads a string in single or double quotes, if one is next. */
  string(): string | undefined {
    if (this.accept("'")) return this.textOf(this.until("'").replace(/\\([\\'])/g, '$1'));
    if (!this.accept('"')) return undefined;
    const body = this.until('"');
    // Data::Dumper escapes these, since Perl would put a variable in their place.
    if (/[$@]/.test(body.replace(ESCAPE, ''))) this.fail();
    const hasCharacters = [...body.matchAll(ESCAPE)].some(([, hex]) => hex !== undefined);
    return this.textOf(body.replace(ESCAPE, unescape), hasCharacters);
  }

  /** Decodes a string that has a character for each byte. What Perl had as characters is in UTF-8. */
  textOf(bytes: string, hasCharacters = false): string {
    if (!/[\x80-\xff]/.test(bytes)) return bytes;
    return (hasCharacters ? decodeText : this.#decode)(Buffer.from(bytes, 'latin1'));
  }

  /** Moves past the next `delimiter` that has no backslash, and gives what came before it. */
  until(delimiter: string): string {
    const start = this.#at;
    while (this.#source[this.#at] !== delimiter) {
      if (this.#at >= this.#source.length) this.fail();
      this.#at += this.#source[this.#at] === '\\' ? 2 : 1;
    }
    return this.#source.slice(start, this.#at++);
  }

  fail(): never {
    throw new Unreadable('it is not data as Data::Dumper writes it');
  }

  #matchHere(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#source)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }
}

/** Data::Dumper writes a character in hexadecimal, and a byte in octal. */
function unescape(_: string, hex: string | undefined, octal: string | undefined, other: string): string {
  if (hex !== undefined) return utf8Of(parseInt(hex, 16));
  if (octal !== undefined) return String.fromCharCode(parseInt(octal, 8));
  return CONTROLS[other] ?? other;
}

/** The bytes of a character in Perl's UTF-8, which also has surrogates and numbers past the end of Unicode. */
export function utf8Of(code: number): string {
  if (code < 0x80) return String.fromCharCode(code);
  const bytes = [];
  let rest = code;
  // Each byte that follows the first takes a bit from it.
  for (let room = 0x40; rest >= room; room >>= 1) {
    bytes.unshift(0x80 | (rest & 0x3f));
    rest >>>= 6;
  }
  const marker = (0xff80 >> bytes.length) & 0xff;
  return String.fromCharCode(marker | rest, ...bytes);
}
