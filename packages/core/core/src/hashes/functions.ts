import { show, typeError } from '../errors';
import { setOwn } from '../properties';
import { kindOf } from '../registry';
import type { Key, Ref, TiedTo, ValueOf } from '../types';
import type { HashBinding } from './binding';
import { contentsBindingOf, hashBindingOf, keep } from './binding-of';
import { EnclosedHash } from './enclosed';
import { namesFor } from './names';
import { createHash } from './traps';
import type { HashOf, KeyOf, Pairs } from './types';
import { Walk } from './walk';
import { assignHash, endWalk } from './whole';

/** `my %h`: an untied hash, in which every string is an ordinary key, and which `tie` ties in place. */
export function hash<V = unknown>(contents?: Pairs<V>): HashOf<V> {
  const handler = new EnclosedHash();
  const binding = createHash(handler.object, handler);
  if (contents !== undefined) assignHash(binding, contents);
  return binding.facade as HashOf<V>;
}

/**
 * Keeps names from property reads, though not from `get`. With no names, `then` and `toJSON`, which `await` and
 * `JSON.stringify` read: a hash that answers every key needs this.
 */
export function hide<T extends object>(hash: T, ...names: string[]): T {
  if (kindOf(hash) !== 'hash')
    throw typeError('ERR_NOT_TIED', `hide takes the hash that tie returned; got ${show(hash)}`);
  const binding = hashBindingOf(hash);
  binding.hidden = new Set([...(binding.hidden ?? []), ...(names.length > 0 ? names : ['then', 'toJSON'])]);
  binding.direct = undefined;
  return hash;
}

/** `keys %h`. As in Perl, it resets `each`. */
export function keys<T extends object>(hash: T): KeyOf<T>[] {
  return keysOf(hashBindingOf(hash)) as KeyOf<T>[];
}

function keysOf(binding: HashBinding): Key[] {
  endWalk(binding);
  return binding.keys();
}

/** `keys`, leaving `each` where it is. */
export function peekKeys<T extends object>(hash: T): KeyOf<T>[] {
  return hashBindingOf(hash).keys() as KeyOf<T>[];
}

/** `values %h` */
export function values<T extends object>(hash: T): ValueOf<T>[] {
  const binding = contentsBindingOf(hash);
  return keysOf(binding).map((key) => binding.get(key) as ValueOf<T>);
}

/** `%h` in list context, as `[key, value]` pairs. */
export function entries<T extends object>(hash: T): [KeyOf<T>, ValueOf<T>][] {
  const binding = contentsBindingOf(hash);
  return keysOf(binding).map((key) => [key as KeyOf<T>, binding.get(key) as ValueOf<T>]);
}

/** `%copy = %h`: a plain object. */
export function copy<T extends object>(hash: T): { [K in keyof T as Exclude<K, Ref | keyof TiedTo<T>>]: T[K] };
export function copy(hash: object): object {
  const binding = contentsBindingOf(hash);
  const all = keysOf(binding);
  const plain = {};
  namesFor(binding.handler, all).forEach((name, index) => setOwn(plain, name, binding.get(all[index])));
  return plain;
}

/** `each %h`: the next `[key, value]`, or `undefined` at the end, after which it starts again. */
export function each<T extends object>(hash: T): [KeyOf<T>, ValueOf<T>] | undefined {
  const binding = hashBindingOf(hash);
  const walk = binding.walk ?? new Walk(keep(binding).handler);
  // Unset until the step succeeds, so that a loop which ends or throws leaves nothing behind.
  binding.walk = undefined;
  const key = walk.next();
  if (key === undefined) return undefined;
  binding.walk = walk;
  return [key as KeyOf<T>, binding.get(key) as ValueOf<T>];
}
