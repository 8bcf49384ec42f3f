import { asHash, handlerOf, hash, type HashHandler, type HashOf, PerltieError, tie, untie } from '@perltie/core';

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

/** The hash that a handler stands on. Use it through a `Beneath`, or through core's functions such as `get`. */
export interface Underlay<V> {
  readonly hash: HashOf<V>;
  /** Unties the hash if it was tied for this handler, and leaves a caller's own hash alone. Call it from DESTROY. */
  release(): void;
}

/** Ties a new hash as a TIE option describes. */
export function tieFrom<V>([Handler, ...args]: TieSpec): HashOf<V> {
  return tie(hash(), Handler as new (...args: unknown[]) => object, ...args);
}

/** The hash that a HASH or TIE option names, or `undefined` if neither is given. */
export function underlay<V>(owner: string, { HASH, TIE }: Layering): Underlay<V> | undefined {
  if (HASH && TIE) throw new PerltieError('ERR_BAD_OPTION', `${owner}: give HASH or TIE, not both`);
  if (!TIE) return HASH && { hash: asHash<V>(HASH), release() {} };
  const made = tieFrom<V>(TIE);
  return { hash: made, release: () => untie(made) };
}

/** Whether the values of a hash outlive the process. A handler that stands on another passes this on. */
export function isPersistent(hash: object | undefined): boolean {
  return hash !== undefined && handlerOf(hash).PERSISTENT === true;
}
