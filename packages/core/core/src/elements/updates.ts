import { PerltieError, show } from '../errors';
import { isReference } from '../guards';
import type { HashOf } from '../hashes/types';
import type { KeyLike, ValueOf } from '../types';
import { successor, sum } from '../values/arithmetic';
import { str } from '../values/convert';
import { containerOf } from './container-of';

/** One FETCH and one STORE. Returns the new value. */
function update<V>(hash: object, key: KeyLike, change: (old: unknown) => V): V {
  const container = containerOf(hash, key);
  const fixed = container.resolve(key);
  const value = change(container.get(fixed));
  container.set(fixed, value);
  return value;
}

/** `++$h{key}`, or `$h{key} += by`. Returns the new value. Without `by`, a word counts on in letters, as in Perl. */
export function inc<T extends object>(
  hash: T,
  key: KeyLike,
  by?: number | string,
): number | Extract<ValueOf<T>, string | bigint>;
export function inc(hash: object, key: KeyLike, by?: number | string): unknown {
  return update(hash, key, (old) => {
    if (typeof old === 'bigint') return old + BigInt(by ?? 1);
    return by === undefined ? successor(old) : sum(old, by);
  });
}

/** `$h{key} .= text`. Returns the new value. */
export function append(hash: object, key: KeyLike, text: string | number): string {
  return update(hash, key, (old) => str(old) + str(text));
}

/** The hash at `key`, made if there is none: `$h{n}{m} = 1` is `vivify(h, 'n').m = 1`. It has no prototype. */
export function vivify<T extends object, K extends KeyLike>(hash: T, key: K): Level<ValueOf<T, K>>;
export function vivify(hash: object, key: KeyLike): unknown {
  return vivified(hash, key, false);
}

/** The array at `key`, made if there is none: `push @{$h{n}}, 1` is `vivifyArray(h, 'n').push(1)`. */
export function vivifyArray<T extends object, K extends KeyLike>(hash: T, key: K): List<ValueOf<T, K>>;
export function vivifyArray(hash: object, key: KeyLike): unknown {
  return vivified(hash, key, true);
}

function vivified(hash: object, key: KeyLike, array: boolean): object {
  const container = containerOf(hash, key);
  const fixed = container.resolve(key);
  let value = container.get(fixed);
  if (value == null) {
    container.set(fixed, array ? [] : Object.create(null));
    value = container.get(fixed);
  }
  if (isReference(value) && Array.isArray(value) === array) return value;
  const wanted = array ? 'an array' : 'a hash';
  throw new PerltieError('ERR_NOT_A_REFERENCE', `The value at ${show(key)} is ${show(value)}, not ${wanted}`);
}

type Level<V> = [Extract<V, object>] extends [never] ? HashOf<unknown> : Exclude<Extract<V, object>, unknown[]>;
type List<V> = [Extract<V, unknown[]>] extends [never] ? unknown[] : Extract<V, unknown[]>;
