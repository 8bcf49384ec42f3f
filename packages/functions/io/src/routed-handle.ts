import { atOnce, bool, type Box, type HandleHandler, having, untie } from '@perltie/core';
import { badArgument, flushWaiting, piecesOf } from '@perltie/core/internal';
import { callFrom } from './caller';
import { CHARACTERS, type Dialect } from './dialect';
import type { Glob } from './glob';
import { flattened, textOf } from './printing';
import { TieHandle } from './tie-handle';
import type { Handle, Mode } from './types';

type Operation = Exclude<keyof HandleHandler, 'TIE_KIND' | 'DESTROY_AT_EXIT'>;
type Method<M extends Operation> = NonNullable<HandleHandler[M]>;

/** What compilers use for `using` where there is no `Symbol.dispose`. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

/** A list of up to this many items can always be spread into another call. */
export const SHORT_LIST = 250;

/** Sends each operation to the tied handler, or else to the plain one. */
export class RoutedHandle implements Handle {
  readonly #glob: Glob;
  readonly #dialect: Dialect;
  /** The objects that stand for this handle, one for each dialect, once there are two. */
  #siblings: Map<Dialect, RoutedHandle> | undefined;

  constructor(glob: Glob, dialect = CHARACTERS) {
    this.#glob = glob;
    this.#dialect = dialect;
    glob.addName(this);
  }

  /** The same handle in a dialect. */
  static inDialect(this: void, handle: Handle, dialect: Dialect): Handle {
    const own = routed(handle);
    if (own.#dialect === dialect) return own;
    const siblings = (own.#siblings ??= new Map([[own.#dialect, own]]));
    let sibling = siblings.get(dialect);
    if (!sibling) {
      siblings.set(dialect, (sibling = new RoutedHandle(own.#glob, dialect)));
      sibling.#siblings = siblings;
    }
    return sibling;
  }

  static globOf(this: void, handle: Handle): Glob {
    return routed(handle).#glob;
  }

  /** `print`, of a list of any length. */
  static printList(this: void, handle: Handle, items: readonly unknown[]): boolean {
    return routed(handle).#print(items, '');
  }

  /** `say`, of a list of any length. */
  static sayList(this: void, handle: Handle, items: readonly unknown[]): boolean {
    return routed(handle).#print(items, '\n');
  }

  /** `printf`, of a list of any length. */
  static printfList(this: void, handle: Handle, format: string, args: readonly unknown[]): boolean {
    return routed(handle).#printf(format, args);
  }

  get [Symbol.toStringTag](): 'Handle' {
    return 'Handle';
  }

  print(...items: unknown[]): boolean {
    return this.#print(items, '');
  }

  say(...items: unknown[]): boolean {
    return this.#print(items, '\n');
  }

  printf(format: string, ...args: unknown[]): boolean {
    return this.#printf(format, args);
  }

  /** Which files a tied handle writes to is not known, so for it every handle is flushed. */
  flush(): boolean {
    if (this.#glob.tied) flushWaiting('pause');
    else this.#glob.plain.flush();
    return true;
  }

  autoflush(on: unknown = true): boolean {
    const glob = this.#glob;
    const old = glob.autoflush;
    glob.autoflush = bool(on);
    if (glob.autoflush && (glob.tied || glob.plain.channel)) this.flush();
    return old;
  }

  readline(): string | undefined {
    const glob = this.#glob;
    const line = glob.tied ? (this.#ask('READLINE') ?? undefined) : glob.plain.readline(glob.separator);
    if (line !== undefined) glob.lineNumber++;
    return line;
  }

  [Symbol.iterator](): IterableIterator<string> {
    return new Lines(this);
  }

  input_line_number(number?: number): number {
    const old = this.#glob.lineNumber;
    if (number === undefined) return old;
    if (!Number.isSafeInteger(number)) throw badArgument('input_line_number takes a whole number', number);
    this.#glob.lineNumber = number;
    return old;
  }

  input_record_separator(...given: [separator?: string | null | undefined]): string | undefined {
    const old = this.#glob.separator;
    if (given.length === 0) return old;
    const separator = given[0] ?? undefined;
    if (separator !== undefined && typeof separator !== 'string') {
      throw badArgument('input_record_separator takes a string, or undefined for the whole file', separator);
    }
    this.#glob.separator = separator;
    return old;
  }

  getc(): string | undefined {
    return (this.#glob.tied ? this.#ask('GETC') : this.read(1) || undefined) ?? undefined;
  }

  read(length: number): string {
    return this.#glob.tied ? (this.#ask('READ', length) ?? '') : this.#glob.plain.read(length, this.#dialect);
  }

  eof(): boolean {
    // Perl passes 1 for an `eof` that names its handle.
    return this.#glob.tied ? bool(this.#ask('EOF', 1)) : this.#glob.plain.EOF();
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
    this.#glob.lineNumber = 0;
    return succeeded(this.#ask('CLOSE'));
  }

  [DISPOSE](): void {
    if (this.#glob.tied) untie(this);
    else this.close();
  }

  #print(given: readonly unknown[], end: string): boolean {
    const items = this.#dialect.takesArrays ? flattened(given) : given;
    const glob = this.#glob;
    if (!glob.tied) return this.#printed(glob.plain.write(textOf(items) + end));
    const handler = having(glob.handler, 'PRINT');
    if (items.length > SHORT_LIST) return this.#printed(this.#printLongList(end ? [...items, end] : [...items]));
    return this.#printed(succeeded(end ? handler.PRINT(...items, end) : handler.PRINT(...items)));
  }

  /** The stack may have no room for the list. TieHandle's PRINT would only join it; another gets it in pieces. */
  #printLongList(items: unknown[]): boolean {
    const handler = having(this.#glob.handler, 'PRINT');
    const pieces = handler.PRINT === TieHandle.prototype.PRINT ? [[textOf(items)]] : piecesOf(items);
    return pieces.every((piece) => succeeded(handler.PRINT(...piece)));
  }

  #printf(format: string, given: readonly unknown[]): boolean {
    const dialect = this.#dialect;
    const args = dialect.takesArrays ? flattened(given) : given;
    if (!this.#glob.tied) return this.#printed(this.#glob.plain.write(dialect.format(format, args)));
    const isTooLong = args.length > SHORT_LIST && piecesOf([...args]).length > 1;
    const answer = isTooLong
      ? this.#call('PRINTF', ['%s', dialect.format(format, args)])
      : this.#call('PRINTF', [format, ...args]);
    return this.#printed(succeeded(answer));
  }

  #printed(success: boolean): boolean {
    if (this.#glob.autoflush) this.flush();
    return success;
  }

  /** Calls a method that must answer at once. */
  #ask<M extends Operation>(name: M, ...args: Parameters<Method<M>>): ReturnType<Method<M>> {
    return atOnce(this.#glob.handler, name, this.#call(name, args));
  }

  #call<M extends Operation>(name: M, args: Parameters<Method<M>>): ReturnType<Method<M>> {
    const handler = having(this.#glob.handler, name);
    const from = { dialect: this.#dialect, separator: this.#glob.separator };
    return callFrom(from, () => Reflect.apply(handler[name]!, handler, args) as ReturnType<Method<M>>);
  }
}

function routed(handle: Handle): RoutedHandle {
  if (handle instanceof RoutedHandle) return handle;
  throw badArgument('Expected a handle of this copy of perltie/io', handle);
}

/** A handle's lines. A generator would be slower. Leaving a loop early leaves the handle open, as in Perl. */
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

export const { globOf, inDialect, printfList, printList, sayList } = RoutedHandle;
