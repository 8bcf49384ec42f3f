// What the Proxy of a hash and that of an array have in common.
import { typeError } from './errors';

type Elements = Record<PropertyKey, unknown>;

/** Traps that inherit others. */
export type Traps<T extends object> = ProxyHandler<T> & { __proto__: ProxyHandler<T> };

/** The setter of an element's descriptor. It knows its getter, and what a spy has displaced. */
interface Setter {
  (value: unknown): void;
  getter?: () => unknown;
  displaced?: [value: unknown] | undefined;
}

/** The descriptor of an element. It is an accessor, because a `value` would cost a FETCH for each key that is listed. */
export function describeElement(variable: object, name: PropertyKey): PropertyDescriptor {
  const get = () => (variable as Elements)[name];
  const set: Setter = (value) => void ((variable as Elements)[name] = value);
  set.getter = get;
  return { get, set, enumerable: true, configurable: true };
}

/**
 * The value that `Object.defineProperty` is to store. It takes a value, or a descriptor from `describeElement`.
 * `jest.spyOn` and `vi.spyOn` define that with another getter, and later put it back as it was.
 */
export function definedValue(
  noun: string,
  descriptor: { value?: unknown; get?: () => unknown; set?: Setter; configurable?: boolean },
): unknown {
  const { get, set, configurable } = descriptor;
  // A Proxy may claim a fixed property only if its target has one.
  if (configurable !== false && 'value' in descriptor) return descriptor.value;
  if (configurable === false || !get || !set?.getter) refuse(noun, 'have a getter or a fixed property');
  if (get !== set.getter) {
    set.displaced ??= [set.getter()];
    return get();
  }
  const [value] = set.displaced ?? [get()];
  set.displaced = undefined;
  return value;
}

/** The traps that keep a variable's prototype, and keep it open to new elements. */
export const fixedTraps = (noun: string, prototype: object): ProxyHandler<object> => ({
  getPrototypeOf: () => prototype,
  setPrototypeOf: () => refuse(noun, 'change its prototype'),
  preventExtensions: () => refuse(noun, 'be frozen or sealed'),
});

function refuse(noun: string, what: string): never {
  const remedy = noun === 'hash' ? 'copy(h) for a plain object' : 'a.slice() for a plain array';
  throw typeError('ERR_NOT_SUPPORTED', `A tied ${noun} cannot ${what}; use ${remedy}`);
}
