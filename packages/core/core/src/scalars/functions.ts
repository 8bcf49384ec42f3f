import type { Binding } from '../binding';
import type { Elements } from '../container';
import { checkHash, show, typeError } from '../errors';
import { propertyName, tiedProperty } from '../properties';
import { variableOf } from '../registry';
import type { LastResort } from '../types';
import { ScalarBinding } from './binding';
import { bindingOfBox, box } from './box';
import { isBox } from './is-box';
import type { AnyScalarHandler, ScalarHandler, ScalarOf, TiedBox } from './types';

/** `tie my $x, 'Handler', @args`: a box whose `value` is tied. */
export function tieScalar<A extends unknown[], H extends object>(
  Handler: { TIESCALAR(...args: A): H },
  ...args: A
): TiedBox<H>;
export function tieScalar<A extends unknown[], H extends AnyScalarHandler>(
  Handler: new (...args: A) => H,
  ...args: A
): TiedBox<H>;
export function tieScalar<H extends ScalarHandler>(handler: H): TiedBox<H>;
// With three overloads that fail, TypeScript lists them all. With this fourth, it reports only the last.
export function tieScalar<H extends object>(Handler: LastResort<{ TIESCALAR(): H }>, ...args: undefined[]): TiedBox<H>;
export function tieScalar<A extends unknown[], H extends AnyScalarHandler>(
  Handler: LastResort<(new (...args: A) => H) | { TIESCALAR(...args: A): H }>,
  ...args: NoInfer<A>
): TiedBox<H>;
export function tieScalar(Handler: unknown, ...args: unknown[]): object {
  const made = box();
  bindingOf(made, 'value').tie(Handler, args);
  return made;
}

type WithProperty<T, N extends PropertyKey, H> = Omit<T, N> & Record<N, ScalarOf<H>>;

/** `tie $object->{name}, 'Handler', @args`. It ties in place, and returns `object`, typed with the property. */
export function tieProperty<T extends object, N extends PropertyKey, A extends unknown[], H extends object>(
  object: T,
  name: N,
  Handler: { TIESCALAR(...args: A): H },
  ...args: A
): WithProperty<T, N, H>;
export function tieProperty<T extends object, N extends PropertyKey, A extends unknown[], H extends AnyScalarHandler>(
  object: T,
  name: N,
  Handler: new (...args: A) => H,
  ...args: A
): WithProperty<T, N, H>;
export function tieProperty<T extends object, N extends PropertyKey, H extends ScalarHandler>(
  object: T,
  name: N,
  handler: H,
): WithProperty<T, N, H>;
export function tieProperty<T extends object, N extends PropertyKey, H extends object>(
  object: T,
  name: N,
  Handler: LastResort<{ TIESCALAR(): H }>,
  ...args: undefined[]
): WithProperty<T, N, H>;
export function tieProperty<T extends object, N extends PropertyKey, A extends unknown[], H extends AnyScalarHandler>(
  object: T,
  name: N,
  Handler: LastResort<(new (...args: A) => H) | { TIESCALAR(...args: A): H }>,
  ...args: NoInfer<A>
): WithProperty<T, N, H>;
export function tieProperty(object: object, name: PropertyKey, Handler: unknown, ...args: unknown[]): object {
  bindingOf(object, name).tie(Handler, args);
  return object;
}

function bindingOf(object: object, name: PropertyKey): Binding {
  checkHash(object);
  const variable: Partial<Elements> | undefined = variableOf(object);
  const holder = variable?.contents ?? object;
  const isOpen = Object.getOwnPropertyDescriptor(holder, name)?.configurable ?? Object.isExtensible(holder);
  if (!isOpen || (variable?.contents && variable.tied)) {
    throw typeError(
      'ERR_NOT_SUPPORTED',
      `Cannot tie ${show(name)}: its object is frozen, sealed, or a tied hash or array`,
    );
  }
  if (isBox(object) && name === 'value') return bindingOfBox(object);
  return (tiedProperty(holder, propertyName(name)) as Binding | undefined) ?? new ScalarBinding(holder, name);
}
