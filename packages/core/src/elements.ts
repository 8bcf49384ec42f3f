import { bindingOf } from './binding';
import { having } from './dispatch';
import { PerltieError, show } from './errors';
import { holdsKey, peekValue } from './listing';
import { isReference, toKey } from './references';
import { registry } from './registry';
import type { HashHandler, HashOf, Key, KeyLike, ValueOf, Writable } from './types';
import { num, str, successor } from './values';

/** Runs one operation on the handler of any hash, with the key as handlers get it. */
function at<R>(
  hash: object,
  key: KeyLike,
  operate: (handler: HashHandler, key: Key, value?: unknown) => R,
  value?: unknown,
): R {
  const binding = bindingOf(hash);
  return operate(binding.handler, typeof key === 'string' ? binding.resolve(key) : toKey(key), value);
}

const fetchValue = (handler: HashHandler, key: Key) => having(handler, 'FETCH').FETCH(key);
const storeValue = (handler: HashHandler, key: Key, value: unknown) => having(handler, 'STORE').STORE(key, value);
const keyExists = (handler: HashHandler, key: Key) => !!having(handler, 'EXISTS').EXISTS(key);
const deleteKey = (handler: HashHandler, key: Key) => having(handler, 'DELETE').DELETE(key);

/** `$h{key}` */
export function get<T extends object, K extends KeyLike>(hash: T, key: K): ValueOf<T, K> | undefined {
  return at(hash, key, fetchValue) as ValueOf<T, K> | undefined;
}

/** `$h{key} = value`. Returns the value. */
export function set<T extends object, K extends KeyLike, V extends Writable<T, K>>(hash: T, key: K, value: V): V {
  at(hash, key, storeValue, value);
  return value;
}

/** `exists $h{key}` */
export function exists(hash: object, key: KeyLike): boolean {
  return at(hash, key, keyExists);
}

/** `delete $h{key}`. Returns the value. */
export function del<T extends object, K extends KeyLike>(hash: T, key: K): ValueOf<T, K> | undefined {
  return at(hash, key, deleteKey) as ValueOf<T, K> | undefined;
}

/** `get` through PEEK: it spends no use, reorders no cache and runs no loader. */
export function peek<T extends object, K extends KeyLike>(hash: T, key: K): ValueOf<T, K> | undefined {
  return at(hash, key, peekValue) as ValueOf<T, K> | undefined;
}

/** `exists` through HOLDS: it reorders no cache and runs no loader. */
export function holds(hash: object, key: KeyLike): boolean {
  return at(hash, key, holdsKey);
}

/** `@h{qw(a b)}` */
export function slice<T extends object>(hash: T, ...keys: KeyLike[]): (ValueOf<T> | undefined)[] {
  return keys.map((key) => get(hash, key) as ValueOf<T> | undefined);
}

/** `++$h{key}`, or `$h{key} += by`. Returns the new value. Without `by`, a word counts on in letters, as in Perl. */
export function inc<T extends object>(
  hash: T,
  key: KeyLike,
  by?: number | string,
): number | Extract<ValueOf<T>, string | bigint>;
export function inc(hash: object, key: KeyLike, by?: number | string): unknown {
  const old: unknown = get(hash, key);
  if (typeof old === 'bigint') return set(hash, key, old + BigInt(by ?? 1));
  return set(hash, key, by === undefined ? successor(old) : num(old) + num(by));
}

/** `$h{key} .= text`. Returns the new value. */
export function append(hash: object, key: KeyLike, text: string | number): string {
  return set(hash, key, str(get(hash, key)) + str(text));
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
  let value: unknown = get(hash, key);
  if (value == null) {
    set(hash, key, array ? [] : Object.create(null));
    value = get(hash, key);
  }
  if (isReference(value) && Array.isArray(value) === array) return value;
  const wanted = array ? 'an array' : 'a hash';
  throw new PerltieError('ERR_NOT_A_REFERENCE', `The value at ${show(key)} is ${show(value)}, not ${wanted}`);
}

/** `local $h{key} = value`, for as long as `body` runs, or until the promise that it returns settles. */
export function local<T extends object, K extends KeyLike, R>(hash: T, key: K, value: Writable<T, K>, body: () => R): R;
export function local(hash: object, key: KeyLike, value: unknown, body: () => unknown): unknown {
  const existed = exists(hash, key);
  const old: unknown = existed ? get(hash, key) : undefined;
  const restore = () => void (existed ? set(hash, key, old) : del(hash, key));
  set(hash, key, value);
  let result;
  try {
    result = body();
  } catch (error) {
    restore();
    throw error;
  }
  if (isPromise(result)) return Promise.resolve(result).finally(restore);
  restore();
  return result;
}

/** True for a promise or another thenable. It never reads `then` from a tied hash, which would be a FETCH. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return (
    isReference(value) && !registry.hashes.get(value)?.proxy && typeof (value as Promise<void>).then === 'function'
  );
}

type Level<V> = [Extract<V, object>] extends [never] ? HashOf<unknown> : Exclude<Extract<V, object>, unknown[]>;
type List<V> = [Extract<V, unknown[]>] extends [never] ? unknown[] : Extract<V, unknown[]>;
