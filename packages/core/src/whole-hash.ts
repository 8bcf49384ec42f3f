import { bindingOf, checkHash } from './binding';
import { canShortcut, having } from './dispatch';
import { get } from './elements';
import { show, typeError } from './errors';
import { listKeys, Walk } from './listing';
import { setOwn } from './plain';
import { stringForms, toKey } from './references';
import type { KeyLike, KeyOf, Ref, TiedTo, ValueOf, Writable } from './types';

/** The contents of a hash: another hash, or `[key, value]` pairs such as a `Map` gives. */
export type Pairs<V> = Iterable<readonly [KeyLike, V]> | Readonly<Record<string, V>>;

/** `keys %h`. As in Perl, it resets `each`. */
export function keys<T extends object>(hash: T): KeyOf<T>[] {
  bindingOf(hash).walk = undefined;
  return peekKeys(hash);
}

/** `keys`, leaving `each` where it is. */
export function peekKeys<T extends object>(hash: T): KeyOf<T>[] {
  const { handler, walk } = bindingOf(hash);
  return listKeys(handler, walk) as KeyOf<T>[];
}

/** `values %h` */
export function values<T extends object>(hash: T): ValueOf<T>[] {
  return keys(hash).map((key) => get(hash, key) as ValueOf<T>);
}

/** `%h` in list context, as `[key, value]` pairs. */
export function entries<T extends object>(hash: T): [KeyOf<T>, ValueOf<T>][] {
  return keys(hash).map((key) => [key, get(hash, key) as ValueOf<T>]);
}

/** `%copy = %h`: a plain object. */
export function copy<T extends object>(hash: T): { [K in keyof T as Exclude<K, Ref | keyof TiedTo<T>>]: T[K] };
export function copy(hash: object): object {
  const all = keys(hash);
  const plain = {};
  stringForms(all).forEach((form, index) => setOwn(plain, form, get(hash, all[index])));
  return plain;
}

/** `each %h`: the next `[key, value]`, or `undefined` at the end, after which it starts again. */
export function each<T extends object>(hash: T): [KeyOf<T>, ValueOf<T>] | undefined {
  const binding = bindingOf(hash);
  const walk = binding.walk ?? new Walk(binding.handler);
  // Unset until the step succeeds, so that a loop which ends or throws leaves nothing behind.
  binding.walk = undefined;
  const key = walk.next();
  if (key === undefined) return undefined;
  binding.walk = walk;
  return [key as KeyOf<T>, get(hash, key) as ValueOf<T>];
}

/** `%h = ()` */
export function clear(hash: object): void {
  const binding = bindingOf(hash);
  having(binding.handler, 'CLEAR').CLEAR();
  binding.walk = binding.listed = undefined;
}

/** `%h = (...)`. The source is read first, so it may be `hash` itself. Returns `hash`. */
export function assign<T extends object>(hash: T, source: Pairs<Writable<T>>): T {
  checkHash(source);
  const given: unknown[] = Symbol.iterator in source ? [...(source as Iterable<unknown>)] : entries(source);
  const pairs = given.map((pair) => {
    if (Array.isArray(pair) && pair.length === 2) return [toKey(pair[0] as KeyLike), pair[1] as unknown] as const;
    throw typeError('ERR_BAD_ARGUMENT', `assign takes an object or [key, value] pairs; got ${show(pair)} among them`);
  });
  const binding = bindingOf(hash);
  const { handler } = binding;
  if (canShortcut(handler, 'ASSIGN', 'CLEAR', 'STORE')) {
    handler.ASSIGN!(pairs);
    binding.walk = undefined;
  } else {
    if (pairs.length > 0) having(handler, 'STORE');
    clear(hash);
    for (const [key, value] of pairs) handler.STORE!(key, value);
  }
  return hash;
}

/** `scalar %h`: what SCALAR says, which is the count for every shipped handler. Without SCALAR, 1 or 0. */
export function scalar<T extends object>(hash: T): T extends TiedTo<{ SCALAR(): infer R }> ? R : number;
export function scalar(hash: object): unknown {
  const { handler, walk } = bindingOf(hash);
  if (handler.SCALAR) return handler.SCALAR();
  return walk || new Walk(handler).next() !== undefined ? 1 : 0;
}
