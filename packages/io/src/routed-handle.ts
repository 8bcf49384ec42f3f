import { atOnce, bindHandle, bool, type Box, type HandleHandler, type HandleRoute, having, untie } from '@perltie/core';
import { badArgument, type PlainHandler } from './plain-handler';
import { textOf } from './printing';
import type { Separator } from './reading/record-reader';
import { withSeparator } from './separator';
import type { Handle, Mode } from './types';

type Operation = Exclude<keyof HandleHandler, 'TIE_KIND' | 'DESTROY_AT_EXIT'>;
type Method<M extends Operation> = NonNullable<HandleHandler[M]>;

/** What compilers use for `using` where there is no `Symbol.dispose`. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/** Sends each operation to the tied handler, or else to the plain one. */
export class RoutedHandle implements Handle {
  readonly #plain: PlainHandler;
  readonly #route: HandleRoute;
  #separator: Separator = '\n';
  #lineNumber = 0;

  constructor(plain: PlainHandler) {
    this.#plain = plain;
    this.#route = bindHandle(this, plain);
  }

  get [Symbol.toStringTag](): 'Handle' {
    return 'Handle';
  }

  print(...items: unknown[]): boolean {
    if (!this.#route.tied) return this.#plain.write(textOf(items));
    return succeeded(having(this.#route.tied, 'PRINT').PRINT(...items));
  }

  say(...items: unknown[]): boolean {
    if (!this.#route.tied) return this.#plain.write(`${textOf(items)}\n`);
    return this.print(...items, '\n');
  }

  printf(format: string, ...args: unknown[]): boolean {
    return succeeded(having(this.#route.handler, 'PRINTF').PRINTF(format, ...args));
  }

  readline(): string | undefined {
    const line = this.#route.tied ? this.#tiedLine() : this.#plain.readline(this.#separator);
    if (line !== undefined) this.#lineNumber++;
    return line;
  }

  [Symbol.iterator](): IterableIterator<string> {
    return new Lines(this);
  }

  input_line_number(number?: number): number {
    const old = this.#lineNumber;
    if (number === undefined) return old;
    if (!Number.isSafeInteger(number)) throw badArgument('input_line_number takes a whole number', number);
    this.#lineNumber = number;
    return old;
  }

  input_record_separator(...given: [separator?: string | null | undefined]): string | undefined {
    const old = this.#separator;
    if (given.length === 0) return old;
    const separator = given[0] ?? undefined;
    if (separator !== undefined && typeof separator !== 'string') {
      throw badArgument('input_record_separator takes a string, or undefined for the whole file', separator);
    }
    this.#separator = separator;
    return old;
  }

  getc(): string | undefined {
    return this.#ask('GETC') ?? undefined;
  }

  read(length: number): string {
    return this.#ask('READ', length) ?? '';
  }

  eof(): boolean {
    // Perl passes 1 for an `eof` that names its handle.
    return bool(this.#ask('EOF', 1));
  }

  seek(position: number, whence = 0): boolean {
    return succeeded(this.#ask('SEEK', position, whence));
  }

  tell(): number {
    return this.#ask('TELL');
  }

  binmode(layers?: string): boolean {
    return succeeded(layers === undefined ? this.#ask('BINMODE') : this.#ask('BINMODE', layers));
  }

  fileno(): number | undefined {
    return this.#ask('FILENO') ?? undefined;
  }

  open(mode: Mode, target: string | Box): boolean {
    return succeeded(this.#ask('OPEN', mode, target));
  }

  close(): boolean {
    this.#lineNumber = 0;
    return succeeded(this.#ask('CLOSE'));
  }

  [DISPOSE](): void {
    if (this.#route.tied) untie(this);
    else this.close();
  }

  #tiedLine(): string | undefined {
    return withSeparator(this.#separator, () => this.#ask('READLINE')) ?? undefined;
  }

  #ask<M extends Operation>(name: M, ...args: Parameters<Method<M>>): ReturnType<Method<M>> {
    const handler = having(this.#route.handler, name);
    return atOnce(handler, name, Reflect.apply(handler[name]!, handler, args) as ReturnType<Method<M>>);
  }
}

/** Not a generator, which is slower. Leaving a loop early leaves the handle open, as in Perl. */
class Lines implements IterableIterator<string> {
  constructor(readonly handle: Handle) {}

  next(): IteratorResult<string> {
    const value = this.handle.readline();
    return { done: value === undefined, value } as IteratorResult<string>;
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** A method that returns nothing has not failed. */
function succeeded(answer: unknown): boolean {
  return answer === undefined || bool(answer);
}
