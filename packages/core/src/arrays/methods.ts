// The methods of a tied array that are not simply those of Array.prototype.
import { atOnce } from '../dispatch';
import { nameOf, refuseHandler, show } from '../errors';
import { registry, variableOf } from '../registry';
import { type ArrayBinding, isIndex, refuseIndex } from './binding';

type Method = (this: unknown[], ...args: unknown[]) => unknown;
type Work = (binding: ArrayBinding, ...args: never[]) => unknown;

/** JavaScript's own members of an array. */
export const NATIVE = Array.prototype as unknown as Record<PropertyKey, Method>;

const grow =
  (name: 'PUSH' | 'UNSHIFT') =>
  (binding: ArrayBinding, ...values: unknown[]): number | undefined => {
    const size = binding.writing(name)[name](...values);
    return typeof size === 'number' ? size : binding.handler.FETCHSIZE && binding.size();
  };

function splice(binding: ArrayBinding, ...args: unknown[]): unknown[] {
  args.slice(0, 2).forEach((given, index) => {
    const number = Math.trunc(Number(given ?? 0)) + 0;
    args[index] = isNaN(number) ? refuseIndex(`splice takes numbers; got ${show(given)}`) : number;
  });
  const handler = binding.writing('SPLICE');
  const removed: unknown = atOnce(handler, 'SPLICE', handler.SPLICE(...(args as [number, number]))) ?? [];
  if (Array.isArray(removed)) return removed;
  refuseHandler(`${nameOf(handler)}: SPLICE must give an array; got ${show(removed)}`);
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

export const METHODS = new Map<PropertyKey, Method>();

/** Adds a method that works on the binding. Lent to another array, or behind another Proxy, it is JavaScript's own. */
const add = (name: PropertyKey, work: Work) =>
  METHODS.set(name, function (...args) {
    const variable = variableOf(this);
    return variable?.kind === 'array'
      ? work(variable as ArrayBinding, ...(args as never[]))
      : NATIVE[name].apply(this, args);
  });

add('push', grow('PUSH'));
add('unshift', grow('UNSHIFT'));
add('pop', (binding) => binding.writing('POP').POP());
add('shift', (binding) => binding.writing('SHIFT').SHIFT());
add('splice', splice);
add('at', (binding, index: number = 0) => binding.get(index));
add('values', elements);
add(Symbol.iterator, elements);

for (const name of ASK_FOR_EACH_INDEX.split(' ')) {
  add(name, (binding, ...args) => {
    const array = binding.facade as unknown[];
    const withoutHoles = new Proxy(array, { has: (_, key) => isIndex(key) || key in array });
    // A callback gets this as its third argument, so it is registered as the same variable.
    registry.variables.set(withoutHoles, binding);
    const result = NATIVE[name].apply(withoutHoles, args);
    return result === withoutHoles ? array : result;
  });
}
