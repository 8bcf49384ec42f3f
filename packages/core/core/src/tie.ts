import { createArray } from './arrays/traps';
import type { AnyArrayHandler, ArrayHandler, TiedArray } from './arrays/types';
import type { Binding } from './binding';
import type { Elements } from './container';
import { checkHash } from './errors';
import type { AnyHandleHandler, HandleHandler, HandleVariable } from './handles/types';
import { createHash } from './hashes/traps';
import type { HashHandler, Tied } from './hashes/types';
import type { Argument, CheckedLayers } from './layer-types';
import { propertyName, tiedProperty } from './properties';
import { type Variable, variableOf } from './registry';
import type { AnyOf, LastResort, TiedTo } from './types';

/** `T`, unless it is `any`, as the result of `Object.create` is: that is taken for a hash. */
type Known<T> = 0 extends 1 & T ? never : T;
type List = readonly unknown[];
type Class<A extends unknown[], H> = new (...args: A) => H;
type AnyHashHandler = AnyOf<HashHandler>;
type HandlerFor<T> = T extends List
  ? AnyArrayHandler
  : T extends HandleVariable
    ? AnyHandleHandler
    : AnyHashHandler & ({ FETCH: unknown } | { STORE: unknown });

/** `tie my @a, 'Handler', @args`. Keep the result: it is the tied array, and a plain `array` stays plain. */
export function tie<A extends unknown[], H extends object, T extends List>(
  array: Known<T>,
  Handler: { TIEARRAY(...args: A): H },
  ...args: A
): TiedArray<H>;
export function tie<A extends unknown[], H extends AnyArrayHandler, T extends List>(
  array: Known<T>,
  Handler: Class<A, H>,
  ...args: A
): TiedArray<H>;
export function tie<T extends List, H extends ArrayHandler>(array: Known<T>, handler: H): TiedArray<H>;
/** `tie *FH, 'Handler', @args`. A handle is tied in place. */
export function tie<A extends unknown[], H extends object, T extends HandleVariable>(
  handle: Known<T>,
  Handler: { TIEHANDLE(...args: A): H },
  ...args: A
): T & TiedTo<H>;
export function tie<A extends unknown[], H extends AnyHandleHandler, T extends HandleVariable>(
  handle: Known<T>,
  Handler: Class<A, H>,
  ...args: A
): T & TiedTo<H>;
export function tie<T extends HandleVariable, H extends HandleHandler>(handle: Known<T>, handler: H): T & TiedTo<H>;
/**
 * `tie my %h, 'Handler', @args`. Keep the result: it is the tied hash, and a plain `object` stays plain.
 * What `object` held is hidden until `untie`.
 */
export function tie<A extends unknown[], H extends object>(
  object: object,
  Handler: { TIEHASH(...args: A): H },
  ...args: A
): Tied<H>;
export function tie<A extends Argument[], H extends AnyHashHandler, Spec = never>(
  object: object,
  Handler: Class<A, H>,
  ...args: A & CheckedLayers<Spec>
): Tied<H>;
export function tie<H extends HashHandler<unknown, string>>(object: object, handler: H): Tied<H>;
export function tie<H extends AnyHashHandler>(object: object, handler: H): Tied<H>;
export function tie<A extends Argument[], H extends HandlerFor<T>, T extends object, Spec = never>(
  variable: T,
  Handler: LastResort<
    Class<A, H> | { TIEHASH(...args: A): H } | { TIEARRAY(...args: A): H } | { TIEHANDLE(...args: A): H }
  >,
  ...args: NoInfer<A> & CheckedLayers<Spec>
): T extends List ? TiedArray<H> : T extends HandleVariable ? T & TiedTo<H> : Tied<H>;
export function tie(object: object, Handler: unknown, ...args: unknown[]): unknown {
  checkHash(object);
  let binding = variableOf(object) as Binding | undefined;
  // A variable that perltie made is tied in place. A box is not: its `value` is tied, by `tieProperty`.
  if (!binding || binding.kind === 'scalar') binding = Array.isArray(object) ? createArray(object) : createHash(object);
  binding.tie(Handler, args);
  // Several objects may stand for one handle.
  return binding.kind === 'handle' ? object : binding.facade;
}

/** `tied %h`: the handler of any variable, or of its property `name`; `undefined` if it is not tied. */
export function tied<H>(variable: TiedTo<H>): H;
export function tied<H extends object = object>(variable: object, name?: PropertyKey): H | undefined;
export function tied(variable: object, name?: PropertyKey): unknown {
  return find(variable, name)?.tied;
}

/** `untie %h`: calls UNTIE and DESTROY, and brings back what was hidden. It takes what `tied` takes. */
export function untie(variable: object, name?: PropertyKey): void {
  find(variable, name)?.untie();
}

function find(object: object, name: PropertyKey | undefined): Variable | undefined {
  const variable: Partial<Elements> | undefined = variableOf(object);
  return name === undefined
    ? (variable as Variable | undefined)
    : tiedProperty(variable?.contents ?? object, propertyName(name));
}
