import { checkHash } from './binding';
import { construct } from './dispatch';
import { show, typeError } from './errors';
import { assign, type Pairs } from './whole-hash';
import { registry } from './registry';
import { untieProperty } from './scalars';
import { createHash } from './traps';
import type { HashHandler, HashOf, Tied, TiedTo } from './types';

/** A handler object whose keys are of some other type than string. */
type AnyKeyed = {
  [M in keyof HashHandler]: M extends 'DIRECT' | 'PERSISTENT' ? HashHandler[M] : (...args: never) => unknown;
};

/**
 * `tie my %h, 'Handler', @args`. Keep the result: it is the tied hash, and a plain `object` stays plain.
 * What `object` held is hidden until `untie`.
 */
export function tie<A extends unknown[], H extends object>(
  object: object,
  Handler: { TIEHASH(...args: A): H },
  ...args: A
): Tied<H>;
export function tie<A extends unknown[], H extends object>(
  object: object,
  Handler: new (...args: A) => H,
  ...args: A
): Tied<H>;
export function tie<H extends HashHandler<unknown, string>>(object: object, handler: H): Tied<H>;
export function tie<H extends AnyKeyed>(object: object, handler: H): Tied<H>;
export function tie(object: object, Handler: unknown, ...args: unknown[]): unknown {
  checkHash(object);
  const handler = construct(Handler, 'TIEHASH', args);
  const known = registry.hashes.get(object);
  const binding = known?.proxy ? known : createHash(object);
  binding.rebind(handler);
  return binding.proxy;
}

/** `my %h`: an untied hash, in which every string is an ordinary key, and which `tie` ties in place. */
export function hash<V = unknown>(contents: Pairs<V> = []): HashOf<V> {
  const made = createHash(Object.create(null) as object).proxy as HashOf<V>;
  assign(made, contents);
  return made;
}

/** `tied %h`: the handler of a hash or a box, or of the property `name`; `undefined` if it is not tied. */
export function tied<H>(variable: TiedTo<H>): H;
export function tied<H extends object = object>(variable: object, name?: PropertyKey): H | undefined;
export function tied(variable: object, name?: PropertyKey): unknown {
  if (name === undefined && !registry.boxes.has(variable)) return registry.hashes.get(variable)?.tied;
  return registry.properties.get(variable)?.get(name ?? 'value')?.handler;
}

/** `untie %h`: calls UNTIE and DESTROY, and brings back what was hidden. It takes what `tied` takes. */
export function untie(variable: object, name?: PropertyKey): void {
  if (name === undefined && !registry.boxes.has(variable)) registry.hashes.get(variable)?.untie();
  else untieProperty(variable, name ?? 'value');
}

/**
 * Keeps names from property reads, though not from `get`. With no names, `then` and `toJSON`, which `await` and
 * `JSON.stringify` read: a hash that answers every key needs this.
 */
export function hide<T extends object>(hash: T, ...names: string[]): T {
  const binding = registry.hashes.get(hash);
  if (!binding?.proxy) throw typeError('ERR_NOT_TIED', `hide takes the hash that tie returned; got ${show(hash)}`);
  binding.hide(names.length > 0 ? names : ['then', 'toJSON']);
  return hash;
}
