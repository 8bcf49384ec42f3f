import { kindOf } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { printfList, printList, sayList, SHORT_LIST } from './routed-handle';
import { STDOUT } from './standard';
import type { Handle } from './types';

let selected = STDOUT;

/** Chooses the handle of `print`, `say` and `printf`, and returns the one before. With no argument it only returns it. */
export function select(handle?: Handle): Handle {
  const old = selected;
  if (handle === undefined) return old;
  if (kindOf(handle) !== 'handle') throw badArgument('select takes a handle', handle);
  selected = handle;
  return old;
}

/** Perl's `print`, to the selected handle. */
export function print(...items: unknown[]): boolean {
  return items.length > SHORT_LIST ? printList(selected, items) : selected.print(...items);
}

/** Perl's `say`, to the selected handle. */
export function say(...items: unknown[]): boolean {
  return items.length > SHORT_LIST ? sayList(selected, items) : selected.say(...items);
}

/** Perl's `printf`, to the selected handle. */
export function printf(format: string, ...args: unknown[]): boolean {
  return args.length > SHORT_LIST ? printfList(selected, format, args) : selected.printf(format, ...args);
}
