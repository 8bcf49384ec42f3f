import { checkHash } from './binding';
import { canShortcut, construct, having } from './dispatch';
import { nameOf, show, typeError } from './errors';
import { format, INSPECT, type InspectCall } from './inspect';
import { dataProperty } from './plain';
import { registry } from './registry';
import { DISPOSE } from './traps';
import type { Box, ScalarHandler, ScalarOf, TiedBox } from './types';

/** The state of one tied property. */
export interface ScalarBinding {
  handler: ScalarHandler;
  /** What the property becomes on `untie`. */
  untied: PropertyDescriptor | undefined;
}

/** `my $x`, as something that can be passed around like `\$x`. */
export function box<V>(value: V): Box<V>;
export function box<V = unknown>(): Box<V | undefined>;
export function box(value?: unknown): object {
  const made = { value };
  registry.boxes.add(made);
  return made;
}

/** True for what `box` and `tieScalar` return, and for no other object that has a `value`. */
export function isBox(value: unknown): value is Box {
  return registry.boxes.has(value as object);
}

/** `tie my $x, 'Handler', @args`: a box whose `value` is tied. */
export function tieScalar<A extends unknown[], H extends object>(
  Handler: { TIESCALAR(...args: A): H },
  ...args: A
): TiedBox<H>;
export function tieScalar<A extends unknown[], H extends object>(
  Handler: new (...args: A) => H,
  ...args: A
): TiedBox<H>;
export function tieScalar<H extends ScalarHandler>(handler: H): TiedBox<H>;
export function tieScalar(Handler: unknown, ...args: unknown[]): object {
  const made = box();
  bind(made, 'value', Handler, args);
  const print = (...call: InspectCall) => {
    const handler = registry.properties.get(made)?.get('value')?.handler;
    if (!handler) return made;
    const read = () => (canShortcut(handler, 'PEEK', 'FETCH') ? handler.PEEK!() : made.value);
    return format(made, nameOf(handler), () => [['value', read()]], call);
  };
  return Object.defineProperties(made, {
    [DISPOSE]: { value: () => untieProperty(made, 'value') },
    [INSPECT]: { value: print },
  });
}

type WithProperty<T, N extends PropertyKey, H> = Omit<T, N> & Record<N, ScalarOf<H>>;

/** `tie $object->{name}, 'Handler', @args`. It ties in place, and returns `object`, typed with the property. */
export function tieProperty<T extends object, N extends PropertyKey, A extends unknown[], H extends object>(
  object: T,
  name: N,
  Handler: { TIESCALAR(...args: A): H },
  ...args: A
): WithProperty<T, N, H>;
export function tieProperty<T extends object, N extends PropertyKey, A extends unknown[], H extends object>(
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
export function tieProperty(object: object, name: PropertyKey, Handler: unknown, ...args: unknown[]): object {
  bind(object, name, Handler, args);
  return object;
}

function bind(object: object, name: PropertyKey, Handler: unknown, args: unknown[]): void {
  checkHash(object);
  const original = Object.getOwnPropertyDescriptor(object, name);
  if (registry.hashes.get(object)?.proxy || !(original?.configurable ?? Object.isExtensible(object))) {
    throw typeError('ERR_NOT_SUPPORTED', `Cannot tie ${show(name)}: its object is frozen, sealed or a tied hash`);
  }
  const handler: ScalarHandler = construct(Handler, 'TIESCALAR', args);
  const bindings = registry.properties.get(object) ?? new Map<PropertyKey, ScalarBinding>();
  const before = bindings.get(name);
  const binding = { handler, untied: before ? before.untied : original };
  // Unlike a hash, a Perl scalar keeps the last value that passed through it when it is untied.
  const keep = (value: unknown) => {
    binding.untied ??= dataProperty(value);
    if (binding.untied.writable) binding.untied.value = value;
    return value;
  };
  Object.defineProperty(object, name, {
    get: () => keep(having(handler, 'FETCH').FETCH()),
    set(value) {
      having(handler, 'STORE').STORE(value);
      keep(value);
    },
    enumerable: original?.enumerable ?? true,
    configurable: true,
  });
  registry.properties.set(object, bindings.set(name, binding));
  if (before?.handler !== handler) before?.handler.DESTROY?.();
}

export function untieProperty(object: object, name: PropertyKey): void {
  const bindings = registry.properties.get(object);
  const binding = bindings?.get(name);
  if (!bindings || !binding) return;
  binding.handler.UNTIE?.();
  if (binding.untied) Object.defineProperty(object, name, binding.untied);
  else Reflect.deleteProperty(object, name);
  bindings.delete(name);
  binding.handler.DESTROY?.();
}
