import { sprintfIn } from '@perltie/builtins/internal';
import { type Box, kindOf, type PerltieError } from '@perltie/core';
import { setErrno } from '@perltie/core/internal';
import * as io from '@perltie/io';
import type { Handle, Mode } from '@perltie/io';
import {
  type Dialect,
  flock as lock,
  inDialect,
  newHandle,
  printfList,
  printList,
  sayList,
} from '@perltie/io/internal';
import { BYTES } from './bytes';
import { numberOf } from './errno';

const DIALECT: Dialect = {
  format: (format, args) => sprintfIn(BYTES, format, args),
  countsBytes: true,
  takesArrays: true,
};

/** Standard input. Here and on every other handle, `read`, `getc` and the widths of `printf` count bytes. */
export const STDIN: Handle = inDialect(io.STDIN, DIALECT);

/** Standard output. */
export const STDOUT: Handle = inDialect(io.STDOUT, DIALECT);

/** Standard error. */
export const STDERR: Handle = inDialect(io.STDERR, DIALECT);

/** Perl's `<>`: the lines of the files that the command line names, or of STDIN if it names none. */
export const ARGV: Handle = inDialect(io.ARGV, DIALECT);

/** A handle that is not open, like Perl's `*FH`, to give to `tie`. */
export function handle(): Handle {
  return newHandle(DIALECT);
}

/** `open my $fh, $mode, $path`: a handle, or `undefined` with the reason in ERRNO. A box is Perl's `\$text`. */
export function open(mode: Mode, target: string | Box): Handle | undefined {
  const opened = handle();
  try {
    opened.open(mode, target);
    return opened;
  } catch (error) {
    const { code } = error as PerltieError;
    // Any other error is a mistake in the program, such as a mode that does not exist.
    if (numberOf(code) === 0) throw error;
    setErrno(code);
    return undefined;
  }
}

/** Perl's `flock`. With LOCK_NB it gives `false`, and sets ERRNO, if another holds the lock. */
export function flock(fh: Handle, operation: number): boolean {
  const isDone = lock(fh, operation);
  if (!isDone) setErrno('EAGAIN');
  return isDone;
}

/** Chooses the handle of `print`, `say` and `printf`, and returns the one before. With no argument it only returns it. */
export function select(chosen?: Handle): Handle {
  return inDialect(io.select(chosen), DIALECT);
}

/** Perl's `print`, to the handle that comes first or else to the selected one. An array stands for its items. */
export function print(...items: unknown[]): boolean {
  return printList(takeHandle(items), items);
}

/** Perl's `say`: `print`, and a newline. */
export function say(...items: unknown[]): boolean {
  return sayList(takeHandle(items), items);
}

/** Perl's `printf`, to the selected handle. Widths count bytes, and an array stands for its items. */
export function printf(format: string, ...args: unknown[]): boolean;
/** `printf $fh $format, @args`. */
export function printf(fh: Handle, format: string, ...args: unknown[]): boolean;
export function printf(...args: unknown[]): boolean {
  return printfList(takeHandle(args), args.shift() as string, args);
}

/** The handle that the arguments begin with, which is taken out of them; or else the selected one. */
function takeHandle(args: unknown[]): Handle {
  const isNamed = typeof args[0] === 'object' && kindOf(args[0]) === 'handle';
  return inDialect(isNamed ? (args.shift() as Handle) : io.select(), DIALECT);
}
