import { isReference, nameOf } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { pairsBy } from './keys';

/** A handler's first contents, as the arguments of `tie`: a flat list of keys and values, or one iterable of pairs. */
export type Contents<V, K = string | number> = (K | NoInfer<V>)[] | [pairs: Iterable<readonly [K, V]>];

/** @internal The pairs of such arguments, with each key as `toKey` makes it. */
export function contentsOf<V, K>(handler: object, given: readonly unknown[], toKey: (key: never) => K): [K, V][] {
  const [first] = given;
  if (given.length === 1 && isReference(first) && Symbol.iterator in first) {
    return Array.from(first as Iterable<unknown>, (pair) => {
      if (Array.isArray(pair) && pair.length === 2) return [toKey(pair[0] as never), pair[1] as V];
      throw badArgument(`${nameOf(handler)}: expected [key, value] pairs`, pair);
    });
  }
  return pairsBy(handler, given, toKey);
}
