// The methods of a tied array that are not simply those of Array.prototype.
import { atOnce } from '../dispatch';
import { nameOf, refuseHandler, show } from '../errors';
import { registry, variableOf } from '../registry';
import { type ArrayBinding, isIndex, refuseIndex } from './binding';
import { piecesOf } from './long-lists';

type Method = (this: unknown[], ...args: unknown[]) => unknown;
type Work = (binding: ArrayBinding, args: unknown[]) => unknown;

/** JavaScript's own members of an array. */
export const NATIVE = Array.prototype as unknown as Record<PropertyKey, Method>;

function push(binding: ArrayBinding, values: unknown[]): number | undefined {
  let size;
  for (const piece of piecesOf(values)) size = binding.writing('PUSH').PUSH(...piece);
  return sizeAfter(binding, size);
}

function unshift(binding: ArrayBinding, values: unknown[]): number | undefined {
  let size;
  for (const piece of piecesOf(values).reverse()) size = binding.writing('UNSHIFT').UNSHIFT(...piece);
  return sizeAfter(binding, size);
}

const sizeAfter = (binding: ArrayBinding, answer: unknown) =>
  typeof answer === 'number' ? answer : binding.handler.FETCHSIZE && binding.size();

function splice(binding: ArrayBinding, args: unknown[]): unknown[] {
  const range = args.slice(0, 2).map((given) => {
    const number = Math.trunc(Number(given ?? 0)) + 0;
    return isNaN(number) ? refuseIndex(`splice takes numbers; got ${show(given)}`) : number;
  }) as [offset: number, length: number];
  const [first, ...later] = piecesOf(args.slice(2));
  const start = later.length > 0 && range[0] < 0 ? range[0] + binding.size() : range[0];
  const handler = binding.writing('SPLICE');
  const removed: unknown = atOnce(handler, 'SPLICE', handler.SPLICE(...range, ...first)) ?? [];
  if (!Array.isArray(removed)) refuseHandler(`${nameOf(handler)}: SPLICE must give an array; got ${show(removed)}`);
  later.forEach((piece, index) => handler.SPLICE(start + (index + 1) * first.length, 0, ...piece));
  return removed;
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
    return variable?.kind === 'array' ? work(variable as ArrayBinding, args) : NATIVE[name].apply(this, args);
  });

add('push', push);
add('unshift', unshift);
add('pop', (binding) => binding.writing('POP').POP());
add('shift', (binding) => binding.writing('SHIFT').SHIFT());
add('splice', splice);
add('at', (binding, [index = 0]) => binding.get(index as number));
add('values', elements);
add(Symbol.iterator, elements);

for (const name of ASK_FOR_EACH_INDEX.split(' ')) {
  add(name, (binding, args) => {
    const array = binding.facade as unknown[];
    const withoutHoles = new Proxy(array, { has: (_, key) => isIndex(key) || key in array });
    // A callback gets this as its third argument, so it is registered as the same variable.
    registry.marks.set(withoutHoles, binding);
    const result = NATIVE[name].apply(withoutHoles, args);
    return result === withoutHoles ? array : result;
  });
}
