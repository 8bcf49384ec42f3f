import { types } from 'node:util';
import { MOST_PARTS, type Value } from '../records';

/** The arguments of a write, read without running a getter, a Proxy's trap or a `toString`. */
export function valuesOf(args: unknown[]): Value[] {
  let partsLeft = MOST_PARTS;

  function valueOf(value: unknown): Value {
    if (partsLeft-- <= 0) return { opaque: '...' };
    if (value == null) return null;
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'bigint') return { number: String(value) };
    if (typeof value === 'number')
      return Number.isFinite(value) ? value : { number: String(value).replace('inity', '') };
    if (typeof value !== 'object') return { opaque: typeof value };
    return types.isProxy(value) ? { opaque: 'tied' } : objectOf(value);
  }

  function objectOf(object: object): Value {
    if (Array.isArray(object)) {
      if (object.length > partsLeft) return { opaque: 'Array' };
      return Array.from({ length: object.length }, (_, index) => memberOf(object, index));
    }
    const prototype = Reflect.getPrototypeOf(object);
    const keys = prototype === null || prototype === Object.prototype ? Object.keys(object) : undefined;
    if (!keys || keys.length > partsLeft) return { opaque: prototype?.constructor?.name ?? 'Object' };
    return { hash: Object.fromEntries(keys.map((key) => [key, memberOf(object, key)])) };
  }

  function memberOf(object: object, key: string | number): Value {
    const descriptor = Reflect.getOwnPropertyDescriptor(object, key);
    return descriptor?.get ? { opaque: 'getter' } : valueOf(descriptor?.value);
  }

  return args.map(valueOf);
}
