// Released ways to reach the hash beneath as a variable. Our own layers use Beneath.
import { accessTo, asHash, hash, type HashOf, type Key, tie, untie } from '@perltie/core';
import { Beneath, type Layering, type TieSpec } from '@perltie/core/internal';

/** @internal The hash that a handler stands on, as a variable for core's functions, such as `get` and `peek`. */
export interface Underlay<V> {
  readonly hash: HashOf<V>;
  /** Unties the hash if it was tied for this handler, and leaves a caller's own hash alone. Call it from DESTROY. */
  release(): void;
}

/** @internal Ties a new hash as a TIE option describes. */
export function tieFrom<V>([Handler, ...args]: TieSpec): HashOf<V> {
  return tie(hash(), Handler as new (...args: unknown[]) => object, ...args);
}

/** @internal The hash that a HASH or TIE option names, or `undefined` if neither is given. */
export function underlay<V>(owner: string, { HASH, TIE }: Layering): Underlay<V> | undefined {
  if (HASH || !TIE) return Beneath.named(owner, { HASH, TIE }) && { hash: asHash<V>(HASH!), release() {} };
  const made = tieFrom<V>(TIE);
  return { hash: made, release: () => untie(made) };
}

/** @internal Whether the values of a hash outlive the process. */
export function isPersistent(hash: object | undefined): boolean {
  return hash !== undefined && accessTo(hash).handler.PERSISTENT === true;
}

export function asBeneath<V, K extends Key>(given: Beneath<V, K> | Underlay<unknown>): Beneath<V, K> {
  return given instanceof Beneath ? given : new Beneath(accessTo(given.hash), () => given.release());
}
