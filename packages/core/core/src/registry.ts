import { isFunction, isReference } from './guards';
import type { KindName } from './kinds';
import { Marks } from './marks';

/** All that the registry knows of a variable, whatever its kind. */
export interface Variable {
  readonly kind: KindName;
  /** The handler, if the variable is tied. */
  readonly tied: object | undefined;
  /** What the program holds. A plain object's state has none, nor has the one that new boxes share. */
  readonly facade: object | undefined;
  untie(): void;
}

interface Registry {
  /** The state of each box and handle, by the object that the program holds. */
  marks: typeof Marks;
  /** The tied properties of each object. */
  properties: WeakMap<object, Map<PropertyKey, Variable>>;
  /** The state that the hash functions keep for a hash: a plain object's place in `each`, say. */
  keptHashes?: WeakMap<object, Variable>;
  /** Each object that has had a `ref`, and its symbol, in both directions. */
  references: WeakMap<WeakKey, WeakKey>;
  referenceCount: number;
  /** What other modules keep with `oneForAllCopies`. */
  states: Record<string, object>;
}

// Global, so that two copies of this module (perltie beside @perltie/core, say) know each other's variables.
export const registry = ((globalThis as Record<symbol, Registry | undefined>)[Symbol.for('perltie.registry.3')] ??= {
  marks: Marks,
  properties: new WeakMap(),
  references: new WeakMap(),
  referenceCount: 0,
  states: {},
});

/** The state of this name that every copy of core shares. The first copy to ask provides it. */
export const oneForAllCopies = <T extends object>(name: string, state: T): T => (registry.states[name] ??= state) as T;

type TracingHook = <H extends object>(handler: H, variable: Variable) => H;

/** Where a tied variable's operations go: to its handler, unless `perltie check` is tracing this program. */
export const traced: TracingHook =
  (globalThis as Record<symbol, TracingHook | undefined>)[Symbol.for('perltie.trace')] ?? ((handler) => handler);

/** The Proxy of a hash or an array answers this key with its state. A mark on a Proxy is slow to make and to read. */
export const STATE = Symbol.for('perltie.state.3');

/** The state of a box or a handle. */
export const markedVariable = (value: unknown): Variable | undefined =>
  isReference(value) ? (registry.marks.get(value) as Variable | undefined) : undefined;

/** The state of a hash, an array, a box or a handle that perltie made. */
export function variableOf(value: unknown): Variable | undefined {
  if (!isReference(value)) return undefined;
  // Someone else's Proxy may answer every key, or throw at one that it does not know.
  try {
    const answer = (value as { [STATE]?: Variable })[STATE];
    if (answer?.facade === value) return answer;
  } catch {
    return undefined;
  }
  return markedVariable(value);
}

/** The kind of a variable that perltie made, tied or not. Any other value, a plain object included, has none. */
export function kindOf(value: unknown): KindName | undefined {
  return variableOf(value)?.kind;
}

/** True for a promise or another thenable. It never reads `then` from a tied hash, which would be a FETCH. */
export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  isReference(value) && !variableOf(value) && isFunction((value as { then?: unknown }).then);
