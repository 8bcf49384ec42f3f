import { PerltieError, str } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { isRegExp } from './arguments';
import { type Code, codeNode } from './embedded';
import { MAX_SPANS } from './limits';
import { perlSourceOf } from './native/perl-source';
import { Pattern } from './pattern';
import { quoteBytes, quotemeta } from './quotemeta';
import type { Embedded } from './syntax/tree';
import { foldText } from './unicode/folding';

/** What can stand in `${...}` in a pattern. */
export type Interpolated = string | number | Pattern | RegExp | Code;

/** A pattern's text, and what the numbers in it stand for. */
export interface Source {
  readonly text: string;
  readonly embedded: ReadonlyMap<number, Embedded>;
}

/** What the escapes that last until `\E` do to their text. */
const SPANS: Record<string, (text: string) => string> = {
  Q: quotemeta,
  U: (text) => text.toUpperCase(),
  L: (text) => Array.from(text, (char) => char.toLowerCase()).join(''),
  F: (text) => foldText(text, 'full'),
};

/** Among bytes, only the letters of ASCII have a case. */
const BYTE_SPANS: typeof SPANS = {
  Q: quoteBytes,
  U: (text) => text.replace(/[a-z]+/g, SPANS.U),
  L: (text) => text.replace(/[A-Z]+/g, SPANS.L),
  F: (text) => BYTE_SPANS.L(text),
};

const CASE_OR_QUOTE = /\\[QULFEul]/;

const numbers = new WeakMap<object, number>();
let numbered = 0;

/** Does to a pattern what Perl does to a literal before compiling it: `${...}`, `\Q`, `\U`, `\L`, `\F`, `\u`, `\l`. */
export class Interpolation implements Source {
  readonly embedded = new Map<number, Embedded>();
  readonly #readsBytes: boolean;
  #text = '';
  /** The letters of the spans that are open, outermost first. */
  #spans: string[] = [];
  /** `\u` or `\l`, while it waits for its character. */
  #initial: string | undefined;

  constructor(readsBytes = false) {
    this.#readsBytes = readsBytes;
  }

  get text(): string {
    return this.#text;
  }

  addLiteral(literal: string): this {
    if (!CASE_OR_QUOTE.test(literal) && this.#spans.length === 0 && !this.#initial) {
      this.#text += literal;
      return this;
    }
    for (const [piece, letter] of literal.matchAll(/\\([QULFEul])|\\?[^\\]+|\\\\?/g)) {
      if (!letter) this.#add(piece);
      else if (letter === 'E') this.#spans.pop();
      else if (letter === 'u' || letter === 'l') this.#initial ??= letter;
      else this.#open(letter);
    }
    return this;
  }

  addValue(value: Interpolated): this {
    if (typeof value === 'function') return this.embed(value, codeNode(value));
    if (value instanceof Pattern) {
      for (const [number, node] of Pattern.embeddedIn(value)) this.embedded.set(number, node);
      this.#add(Pattern.reading(value, this.#readsBytes).toString());
    } else if (isRegExp(value)) this.#add(perlSourceOf(value, this.#readsBytes));
    else if (typeof value === 'string' || typeof value === 'number') this.#add(str(value));
    else
      throw badArgument(
        'qr: an interpolated value must be a string, a number, a pattern, a token or a function',
        value,
      );
    return this;
  }

  /** Adds something that has no text. One origin always gets one number, so that equal patterns print alike. */
  embed(origin: object, node: Embedded): this {
    const number = numbers.get(origin) ?? numbers.set(origin, ++numbered).get(origin)!;
    this.embedded.set(number, node);
    // `(?(${code})...)` shares the parentheses of its condition.
    this.#text += this.#text.endsWith('(?(') ? `?{#${number}}` : `(?{#${number}})`;
    return this;
  }

  #open(letter: string): void {
    const rival = letter === 'Q' ? -1 : this.#spans.findIndex((open) => open !== 'Q');
    if (rival >= 0) this.#spans.length = rival;
    if (this.#spans.length >= MAX_SPANS) {
      throw new PerltieError('ERR_REGEXP_NESTING', `qr: \\Q nested deeper than the limit of ${MAX_SPANS}`);
    }
    this.#spans.push(letter);
  }

  #add(piece: string): void {
    const spans = this.#readsBytes ? BYTE_SPANS : SPANS;
    let text = this.#spans.reduceRight((text, letter) => spans[letter](text), piece);
    if (this.#initial && text) {
      text = text.replace(/./su, spans[this.#initial.toUpperCase()]);
      this.#initial = undefined;
    }
    // In a value these escapes are plain letters, and they must stay so if the source is compiled again.
    if (CASE_OR_QUOTE.test(text))
      text = text.replace(/\\([QULFEul])|\\./gs, (escape, letter?: string) => letter ?? escape);
    this.#text += text;
  }
}
