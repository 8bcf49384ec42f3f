// The methods of a tied array that are not simply those of Array.prototype.
import { atOnce } from '../dispatch';
import { nameOf, PerltieError, show, typeError } from '../errors';
import { registry } from '../registry';
import type { ArrayBinding } from './binding';

type Method = (this: unknown[], ...args: never) => unknown;

/** Makes a method that works on the binding. Lent to another array, or behind another Proxy, it is JavaScript's own. */
function method<A extends unknown[]>(name: PropertyKey, run: (binding: ArrayBinding, ...args: A) => unknown) {
  const native = Reflect.get(Array.prototype, name) as (...args: A) => unknown;
  const own = function (this: unknown[], ...args: A) {
    const variable = registry.variables.get(this);
    return variable?.kind === 'array' ? run(variable as ArrayBinding, ...args) : native.apply(this, args);
  };
  return [name, own] as [PropertyKey, Method];
}

function grow(binding: ArrayBinding, name: 'PUSH' | 'UNSHIFT', values: unknown[]): number | undefined {
  const size = binding.writing(name)[name](...values);
  if (typeof size === 'number') return size;
  return binding.handler.FETCHSIZE && binding.size();
}

function splice(binding: ArrayBinding, ...args: unknown[]): unknown[] {
  for (const [index, given] of args.slice(0, 2).entries()) {
    args[index] = Math.trunc(Number(given ?? 0)) + 0;
    if (Number.isNaN(args[index])) throw typeError('ERR_BAD_INDEX', `splice takes numbers; got ${show(given)}`);
  }
  const handler = binding.writing('SPLICE');
  const removed: unknown = atOnce(handler, 'SPLICE', handler.SPLICE(...(args as [number, number]))) ?? [];
  if (Array.isArray(removed)) return removed;
  throw new PerltieError('ERR_BAD_HANDLER', `${nameOf(handler)}: SPLICE must give an array; got ${show(removed)}`);
}

/** Like Perl's `for`, it sees what the loop itself adds or removes. */
function* elements(binding: ArrayBinding): Generator<unknown, undefined> {
  let size = binding.size();
  let { writes } = binding;
  for (let index = 0; index < size; index++) {
    yield binding.get(index);
    if (writes === binding.writes) continue;
    writes = binding.writes;
    size = binding.size();
  }
}

/** These ask whether each index exists, to skip holes. Perl's `map` and `grep` never ask, and see `undef` there. */
const ASK_FOR_EACH_INDEX =
  'concat copyWithin every filter flat flatMap forEach indexOf lastIndexOf map reduce reduceRight reverse slice some sort';

/** `viewOf` gives the same array, with every index said to exist. */
export function arrayMethods(viewOf: (binding: ArrayBinding) => unknown[]): Map<PropertyKey, Method> {
  const withoutHoles = (name: string) =>
    method(name, (binding, ...args) => {
      const view = viewOf(binding);
      const result: unknown = (Reflect.get(Array.prototype, name) as Method).apply(view, args as never);
      return result === view ? binding.facade : result;
    });
  return new Map([
    method('push', (binding, ...values) => grow(binding, 'PUSH', values)),
    method('unshift', (binding, ...values) => grow(binding, 'UNSHIFT', values)),
    method('pop', (binding) => binding.writing('POP').POP()),
    method('shift', (binding) => binding.writing('SHIFT').SHIFT()),
    method('splice', splice),
    method('at', (binding, index: number = 0) => binding.get(index)),
    method('values', elements),
    method(Symbol.iterator, elements),
    ...ASK_FOR_EACH_INDEX.split(' ').map(withoutHoles),
  ]);
}
