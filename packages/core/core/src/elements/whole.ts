import type { Pairs } from '../hashes/types';
import type { TiedTo, Writable } from '../types';
import { containerOf, wholeOf } from './container-of';

/** `%h = ()` or `@a = ()` */
export function clear(variable: object): void {
  const container = containerOf(variable);
  wholeOf(container).clear(container);
}

/** `@a = (...)`. The source is read first, so it may be `array` itself. Returns `array`. */
export function assign<T extends unknown[]>(array: 0 extends 1 & T ? never : T, source: Iterable<T[number]>): T;
/** `%h = (...)`. The source is read first, so it may be `hash` itself. Returns `hash`. */
export function assign<T extends object>(hash: T, source: Pairs<Writable<T>>): T;
export function assign(variable: object, source: object): object {
  const container = containerOf(variable);
  wholeOf(container).assign(container, source);
  return variable;
}

/**
 * `scalar %h`: what SCALAR says, which is the count for every shipped handler. Without SCALAR, 1 or 0.
 * For an array, its size.
 */
export function scalar<T extends object>(variable: T): T extends TiedTo<{ SCALAR(): infer R }> ? R : number;
export function scalar(variable: object): unknown {
  const container = containerOf(variable);
  return wholeOf(container).scalar(container);
}
