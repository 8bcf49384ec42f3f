import type { Box } from '../scalars/types';
import type { KeyLike, ValueOf, Writable } from '../types';
import { containerOf } from './container-of';
import { ElementBox } from './element-box';

/** `$h{key}` */
export function get<T extends object, K extends KeyLike>(hash: T, key: K): ValueOf<T, K> | undefined {
  return containerOf(hash, key).get(key) as ValueOf<T, K> | undefined;
}

/** `$h{key} = value`. Returns the value. */
export function set<T extends object, K extends KeyLike, V extends Writable<T, K>>(hash: T, key: K, value: V): V {
  containerOf(hash, key).set(key, value);
  return value;
}

/** `exists $h{key}` */
export function exists(hash: object, key: KeyLike): boolean {
  return containerOf(hash, key).exists(key);
}

/** `delete $h{key}`. Returns the value. */
export function del<T extends object, K extends KeyLike>(hash: T, key: K): ValueOf<T, K> | undefined {
  return containerOf(hash, key).delete(key) as ValueOf<T, K> | undefined;
}

/** `get` through PEEK: it spends no use, reorders no cache and runs no loader. */
export function peek<T extends object, K extends KeyLike>(hash: T, key: K): ValueOf<T, K> | undefined {
  return containerOf(hash, key).peek(key) as ValueOf<T, K> | undefined;
}

/** `exists` through HOLDS: it reorders no cache and runs no loader. */
export function holds(hash: object, key: KeyLike): boolean {
  return containerOf(hash, key).holds(key);
}

/** `@h{qw(a b)}` */
export function slice<T extends object>(hash: T, ...keys: KeyLike[]): (ValueOf<T> | undefined)[] {
  return keys.map((key) => get(hash, key) as ValueOf<T> | undefined);
}

/** `\$h{key}`: a box on one element. Each read and write of its `value` goes to the hash or the array. */
export function element<T extends object, K extends KeyLike>(hash: T, key: K): Box<ValueOf<T, K>>;
export function element(hash: object, key: KeyLike): object {
  return new ElementBox(containerOf(hash, key), key);
}
