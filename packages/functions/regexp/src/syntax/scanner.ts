import { PerltieError } from '@perltie/core';
import { bytesOf, textOf } from '@perltie/text/internal';
import { MAX_NESTING } from '../limits';
import type { Folding } from '../unicode/folding';
import { after } from '../unicode/utf16';
import type { Flags } from './flags';

const SPACE_OR_COMMENT = /[\t-\r \x85\u200e\u200f\u2028\u2029]+|#[^\n]*/y;
const SHOWN = 60;

/** What gives a whole pattern of bytes Unicode's rules: a property, a name, a break, a set expression or a wide character. */
const ASKS_FOR_UNICODE = /(?<!\\)(?:\\\\)*(?:\\(?:[pP]|N\{(?![\d,])|[bB]\{|x\{0*[1-9a-fA-F][\da-fA-F]{2})|\(\?\[)/;

/** A place in a pattern's source, the flags in force there, and the errors that point at it. */
export class Scanner {
  at = 0;
  /** Whether a `#` comment runs to the end of the source, where it would swallow whatever came next. */
  endsInComment = false;
  /** Whether a part of the source is kept for other patterns. */
  isShared = false;
  depth = 0;
  flags: Flags;
  /** For a pattern that reads bytes, this has a character for each byte. */
  readonly source: string;
  readonly #readsBytes: boolean;
  /** Whether Perl's default rules, those of `/d`, give no meaning to what is past ASCII. */
  readonly isAsciiByDefault: boolean;

  constructor(source: string, flags: Flags, readsBytes: boolean) {
    this.source = readsBytes ? bytesOf(source) : source;
    this.flags = flags;
    this.#readsBytes = readsBytes;
    this.isAsciiByDefault = readsBytes && !ASKS_FOR_UNICODE.test(source);
  }

  /** Whether `\w`, `\s`, `\d`, `\b` and the POSIX classes know only ASCII here. */
  get isAscii(): boolean {
    return this.flags.a > 0 || (this.isAsciiByDefault && !this.flags.u);
  }

  /** The rules of /i here, if it is on. */
  get folding(): Folding | undefined {
    const { i, a } = this.flags;
    if (!i) return undefined;
    if (a > 0) return a === 2 ? 'apart' : 'full';
    return this.isAscii ? 'ascii' : 'full';
  }

  get done(): boolean {
    return this.at >= this.source.length;
  }

  /** Whether the text, or a match of the sticky RegExp, comes next. */
  sees(wanted: string | RegExp): boolean {
    if (typeof wanted === 'string') return this.peek() === wanted[0] && this.source.startsWith(wanted, this.at);
    wanted.lastIndex = this.at;
    return wanted.test(this.source);
  }

  eat(text: string): boolean {
    if (!this.sees(text)) return false;
    this.at += text.length;
    return true;
  }

  /** Takes a match of the sticky RegExp, if one comes next. */
  take(wanted: RegExp): RegExpExecArray | null {
    wanted.lastIndex = this.at;
    const found = wanted.exec(this.source);
    if (found) this.at = wanted.lastIndex;
    return found;
  }

  /** Like `take`, where only the text is wanted. */
  takeText(wanted: RegExp): string | undefined {
    const { at } = this;
    if (!this.sees(wanted)) return undefined;
    this.at = wanted.lastIndex;
    return this.source.slice(at, this.at);
  }

  /** The code unit that comes next, or `ahead` of that: `''` at the end. */
  peek(ahead = 0): string {
    const at = this.at + ahead;
    return at < this.source.length ? this.source[at] : '';
  }

  /** Takes one character: `''` at the end. */
  next(): string {
    const { source, at } = this;
    if (!this.done) this.at = after(source, at);
    return source.slice(at, this.at);
  }

  expect(text: string, fault: string): void {
    if (!this.eat(text)) this.fail(fault);
  }

  /** Takes what stands between here and `}`, without the blanks around it. */
  braced(construct: string): string {
    const [, text] = this.take(/([^}]*)\}/y) ?? this.fail(`Missing right brace on ${construct}{}`);
    return text.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
  }

  /** Passes over `(?#...)`, and under /x over white space and `#` comments. */
  skipIgnored(): void {
    for (;;) {
      if (this.eat('(?#')) {
        if (!this.take(/[^)]*\)/y)) this.fail('Sequence (?#... not terminated');
        continue;
      }
      const skipped = this.flags.x > 0 && this.take(SPACE_OR_COMMENT);
      if (!skipped) return;
      this.endsInComment = this.done && skipped[0].startsWith('#');
    }
  }

  /** Reads something one level deeper. Flags that it changes last only as long as it does. */
  nested<T>(read: () => T): T {
    if (++this.depth > MAX_NESTING) this.tooDeep();
    const { flags } = this;
    const result = read();
    this.flags = flags;
    this.depth--;
    return result;
  }

  tooDeep(): never {
    throw this.#error('ERR_REGEXP_NESTING', `Nesting deeper than the limit of ${MAX_NESTING}`, this.at);
  }

  /** Refuses what Perl refuses too. */
  fail(fault: string, at = this.at): never {
    throw this.#error('ERR_REGEXP_SYNTAX', fault, at);
  }

  /** Refuses what Perl would run. */
  unsupported(construct: string, advice?: string): never {
    throw this.#error(
      'ERR_REGEXP_UNSUPPORTED',
      `${construct} is not supported${advice ? ` (${advice})` : ''}`,
      this.at,
    );
  }

  #error(code: string, fault: string, at: number): Error {
    const { source } = this;
    const before = (at > SHOWN ? '…' : '') + source.slice(Math.max(0, at - SHOWN), at);
    const rest = source.slice(at, at + SHOWN) + (source.length > at + SHOWN ? '…' : '');
    const message = `qr: ${fault}; marked by <-- HERE in m/${before} <-- HERE ${rest}/`;
    return new PerltieError(code, this.#readsBytes ? textOf(message) : message);
  }
}
