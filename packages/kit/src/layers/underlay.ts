import { accessTo, asHash, hash, type HashOf, tie, untie } from '@perltie/core';
import { checkOnePlace, type Layering, type TieSpec } from './layering';

/** The hash that a handler stands on, as a variable: use it through core's functions, such as `get` and `peek`. */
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
export function underlay<V>(owner: string, options: Layering): Underlay<V> | undefined {
  const { HASH, TIE } = checkOnePlace(owner, options);
  if (!TIE) return HASH && { hash: asHash<V>(HASH), release() {} };
  const made = tieFrom<V>(TIE);
  return { hash: made, release: () => untie(made) };
}

/** Whether the values of a hash outlive the process. A handler that stands on another passes this on. */
export function isPersistent(hash: object | undefined): boolean {
  return hash !== undefined && accessTo(hash).handler.PERSISTENT === true;
}
