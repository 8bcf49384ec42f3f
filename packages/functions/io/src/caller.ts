// A handler's methods have no argument for `$/` or for the dialect. TieHandle and StdHandle find them here.
import { CHARACTERS, type Dialect } from './dialect';
import type { Separator } from './reading/record-reader';

/** What a handler may know of the handle that is calling it. */
export interface Caller {
  readonly dialect: Dialect;
  readonly separator: Separator;
}

let current: Caller = { dialect: CHARACTERS, separator: '\n' };

export function caller(): Caller {
  return current;
}

export function callFrom<T>(from: Caller, call: () => T): T {
  const outer = current;
  current = from;
  try {
    return call();
  } finally {
    current = outer;
  }
}
