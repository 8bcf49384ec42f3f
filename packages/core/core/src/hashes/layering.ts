import type { HashHandler } from './types';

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
