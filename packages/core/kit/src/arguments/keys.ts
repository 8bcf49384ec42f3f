import { type Key, nameOf, PerltieError, show } from '@perltie/core';

/** The key, for a handler with no use for references: it refuses one clearly. */
export function textKey(handler: object, key: Key | number): string {
  if (typeof key === 'string') return key;
  if (typeof key === 'number') return String(key);
  throw new PerltieError('ERR_BAD_KEY', `${nameOf(handler)}: a key must be a string; got ${show(key)}`);
}

/** A list in Perl's style: `key, value, key, value`. */
export type FlatPairs<V, K = string | number> = readonly (K | V)[];

/** @internal The `[key, value]` pairs of a flat list. The whole list is checked first, so a bad one changes nothing. */
export function pairsOf<V>(handler: object, flat: FlatPairs<V, unknown>): [string, V][] {
  return pairsBy(handler, flat, (key: Key) => textKey(handler, key));
}

/** `pairsOf`, with each key as `toKey` makes it. */
export function pairsBy<V, K>(handler: object, flat: readonly unknown[], toKey: (key: never) => K): [K, V][] {
  if (flat.length % 2 === 1) {
    throw new PerltieError('ERR_ODD_LIST', `${nameOf(handler)}: the key ${show(flat.at(-1))} has no value after it`);
  }
  const pairs: [K, V][] = [];
  for (let i = 0; i < flat.length; i += 2) pairs.push([toKey(flat[i] as never), flat[i + 1] as V]);
  return pairs;
}

/** @internal A key that was given to a method, as a property would have it: 1 and `'1'` are one key. */
export function asKey<K extends Key>(key: K): K {
  return typeof key === 'number' ? (String(key) as K) : key;
}
