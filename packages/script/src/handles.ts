import { type Box, kindOf, type PerltieError } from '@perltie/core';
import { type Handle, type Mode, open as openOrThrow, select } from '@perltie/io';
import { setErrno } from './errno';
import { flattened } from './lists';
import { sprintf } from './strings';

export { ARGV, handle, select, STDERR, STDIN, STDOUT } from '@perltie/io';

/** `open my $fh, $mode, $path`: a handle, or `undefined` with the reason in ERRNO. A box is Perl's `\$text`. */
export function open(mode: Mode, target: string | Box): Handle | undefined {
  try {
    return openOrThrow(mode, target);
  } catch (error) {
    if (setErrno((error as PerltieError).code)) return undefined;
    throw error;
  }
}

/** Perl's `print`, to the handle that comes first or else to the selected one. An array stands for its items. */
export function print(...items: unknown[]): boolean {
  return takeHandle(items).print(...flattened(items));
}

/** Perl's `say`: `print`, and a newline. */
export function say(...items: unknown[]): boolean {
  return takeHandle(items).say(...flattened(items));
}

/** Perl's `printf`, to the handle that comes first or else to the selected one. Widths count bytes. */
export function printf(format: string, ...args: unknown[]): boolean;
export function printf(handle: Handle, format: string, ...args: unknown[]): boolean;
export function printf(...args: unknown[]): boolean {
  const target = takeHandle(args);
  return target.print(sprintf(args.shift(), ...args));
}

/** The handle that the arguments begin with, which is taken out of them; or else the selected one. */
function takeHandle(args: unknown[]): Handle {
  return typeof args[0] === 'object' && kindOf(args[0]) === 'handle' ? (args.shift() as Handle) : select();
}
