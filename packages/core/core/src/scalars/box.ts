import { format, INSPECT, type InspectCall } from '../inspect';
import { DISPOSE } from '../properties';
import { markedVariable } from '../registry';
import { num, str } from '../values/convert';
import { ScalarBinding } from './binding';
import type { Box } from './types';

/** `my $x`, as something that can be passed around like `\$x`. */
export function box<V>(value: V): Box<V>;
export function box<V = unknown>(): Box<V | undefined>;
export function box(value?: unknown): object {
  // Its members are its own, so that it is equal to a plain `{ value }`. `defineProperties` takes twice as long.
  const made = { value };
  Object.defineProperty(made, 'toString', MEMBERS.toString);
  Object.defineProperty(made, Symbol.toPrimitive, MEMBERS[Symbol.toPrimitive]);
  new BoxBinding(made, 'value').register(made);
  return made;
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
  const binding = markedVariable(this) as ScalarBinding;
  return format(binding, '{}', call, (print) => [`value: ${print(binding.peek())}`]);
}

/** What every box has beside its `value`. */
export const MEMBERS: Record<symbol | 'toString', PropertyDescriptor> = {
  toString: { value: toString },
  [Symbol.toPrimitive]: { value: toPrimitive },
  [DISPOSE]: { value: dispose },
  [INSPECT]: { value: print },
};
