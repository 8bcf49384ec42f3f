import { format, INSPECT, type InspectCall } from '../inspect';
import { DISPOSE } from '../properties';
import { markedVariable, registry, type Variable } from '../registry';
import { num, str } from '../values/convert';
import { ScalarBinding } from './binding';
import type { Box } from './types';

/** `my $x`, as something that can be passed around like `\$x`. */
export function box<V>(value: V): Box<V>;
export function box<V = unknown>(): Box<V | undefined>;
export function box(value?: unknown): object {
  // Its members are its own, so that it is equal to a plain `{ value }`. `defineProperties` takes twice as long.
  // An empty literal has room for them all, where `{ value }` would have to grow.
  const made: { value?: unknown } = {};
  made.value = value;
  Object.defineProperty(made, 'toString', MEMBERS.toString);
  Object.defineProperty(made, Symbol.toPrimitive, MEMBERS[Symbol.toPrimitive]);
  registry.marks.set(made, NEVER_TIED);
  return made;
}

/** The state that all boxes share until they are tied, as few ever are. */
const NEVER_TIED: Variable = { kind: 'scalar', tied: undefined, facade: undefined, untie() {} };

/** A box's own state, which it gets now if it has had none. */
export function bindingOfBox(given: Box): ScalarBinding {
  const variable = markedVariable(given)!;
  return variable.facade ? (variable as ScalarBinding) : new BoxBinding(given, 'value').register(given);
}

class BoxBinding extends ScalarBinding {
  /** An untied box has nothing to dispose of, and Node prints it well enough. */
  override tie(Handler: unknown, args: unknown[]): void {
    Object.defineProperty(this.facade, DISPOSE, MEMBERS[DISPOSE]);
    Object.defineProperty(this.facade, INSPECT, MEMBERS[INSPECT]);
    super.tie(Handler, args);
  }
}

function toString(this: Box): string {
  return str(this.value);
}

function toPrimitive(this: Box, hint: string): string | number {
  const { value } = this;
  return hint === 'number' || (hint === 'default' && typeof value === 'number') ? num(value) : str(value);
}

function dispose(this: Box): void {
  markedVariable(this)?.untie();
}

function print(this: Box, ...call: InspectCall): unknown {
  const binding = bindingOfBox(this);
  return format(binding, '{}', call, (print) => [`value: ${print(binding.peek())}`]);
}

/** What every box has beside its `value`. */
export const MEMBERS: Record<symbol | 'toString', PropertyDescriptor> = {
  toString: { value: toString },
  [Symbol.toPrimitive]: { value: toPrimitive },
  [DISPOSE]: { value: dispose },
  [INSPECT]: { value: print },
};
