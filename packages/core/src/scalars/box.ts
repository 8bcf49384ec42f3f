import { format, INSPECT, type InspectCall } from '../inspect';
import { DISPOSE } from '../properties';
import { kindOf, variableOf } from '../registry';
import { num, str } from '../values/convert';
import { ScalarBinding } from './binding';
import type { Box } from './types';

/** `my $x`, as something that can be passed around like `\$x`. */
export function box<V>(value: V): Box<V>;
export function box<V = unknown>(): Box<V | undefined>;
export function box(value?: unknown): object {
  return makeBox({ value });
}

/** True for what `box`, `tieScalar` and `element` return, and for no other object that has a `value`. */
export function isBox(value: unknown): value is Box {
  return kindOf(value) === 'scalar';
}

/** Makes a box of an object. Its members are its own, so that it stays equal to a plain `{ value }`. */
export function makeBox(holder: { value: unknown }): Box {
  new ScalarBinding(holder, 'value').register(holder);
  return Object.defineProperties(holder, MEMBERS) as Box;
}

function toString(this: Box): string {
  return str(this.value);
}

function toPrimitive(this: Box, hint: string): string | number {
  const { value } = this;
  return hint === 'number' || (hint === 'default' && typeof value === 'number') ? num(value) : str(value);
}

function dispose(this: Box): void {
  variableOf(this)?.untie();
}

function print(this: Box, ...call: InspectCall): unknown {
  const binding = variableOf(this) as ScalarBinding;
  return format(binding, '{}', call, (print) => [`value: ${print(binding.peek())}`]);
}

const MEMBERS: PropertyDescriptorMap = {
  toString: { value: toString },
  [Symbol.toPrimitive]: { value: toPrimitive },
  [DISPOSE]: { value: dispose },
  [INSPECT]: { value: print },
};
