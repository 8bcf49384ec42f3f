import { isFunction, isReference } from './guards';
import type { KindName } from './kinds';

/** All that the registry knows of a variable, whatever its kind. */
export interface Variable {
  readonly kind: KindName;
  /** The handler, if the variable is tied. */
  readonly tied: object | undefined;
  untie(): void;
}

interface Registry {
  /** Each hash, array, box and handle that perltie made, by the object that the program holds. */
  variables: WeakMap<object, Variable>;
  /** The tied properties of each object. */
  properties: WeakMap<object, Map<PropertyKey, Variable>>;
  /** What the hash functions keep for a plain object, such as its place in `each`. */
  plainHashes?: WeakMap<object, Variable>;
  /** Each object that has had a `ref`, and its symbol, in both directions. */
  references: WeakMap<WeakKey, WeakKey>;
  referenceCount: number;
  /** What is to run when the process ends, oldest first, and the listener that runs it. */
  exitTasks: Set<() => void>;
  exitListener?: () => void;
}

// Global, so that two copies of this module (perltie beside @perltie/core, say) know each other's variables.
export const registry = ((globalThis as Record<symbol, Registry | undefined>)[Symbol.for('perltie.registry.2')] ??= {
  variables: new WeakMap(),
  properties: new WeakMap(),
  references: new WeakMap(),
  referenceCount: 0,
  exitTasks: new Set(),
});

type TracingHook = <H extends object>(handler: H, variable: Variable) => H;

/** Where a tied variable's operations go: to its handler, unless `perltie check` is tracing this program. */
export const traced: TracingHook =
  (globalThis as Record<symbol, TracingHook | undefined>)[Symbol.for('perltie.trace')] ?? ((handler) => handler);

/** The state of a hash, an array, a box or a handle that perltie made. */
export const variableOf = (value: unknown): Variable | undefined => registry.variables.get(value as object);

/** The kind of a variable that perltie made, tied or not. Any other value, a plain object included, has none. */
export function kindOf(value: unknown): KindName | undefined {
  return variableOf(value)?.kind;
}

/** True for a promise or another thenable. It never reads `then` from a tied hash, which would be a FETCH. */
export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isReference(value) && !variableOf(value) && isFunction((value as { then?: unknown }).then);
