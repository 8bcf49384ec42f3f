import { type HashHandler, PerltieError } from '@perltie/core';

/** Anything that `tie` takes as a handler. */
export type AnyHandler = (new (...args: never) => object) | { TIEHASH(...args: never): object } | HashHandler;

/** Perl's `TIE => [Handler, @args]`. */
export type TieSpec = readonly [Handler: AnyHandler, ...args: unknown[]];

/** The options of a handler that can stand on another hash. */
export interface Layering {
  /** A hash to keep the entries in: tied or plain, a handler object, or a Map or the like. */
  HASH?: object | undefined;
  /** A handler to keep the entries in, with its arguments. */
  TIE?: TieSpec | undefined;
}

/** Refuses options that name two hashes. */
export function checkOnePlace(owner: string, options: Layering): Layering {
  if (options.HASH && options.TIE) throw new PerltieError('ERR_BAD_OPTION', `${owner}: give HASH or TIE, not both`);
  return options;
}
