import { assign, del, exists } from 'perltie';

/** An index before the start is an error, which the recorder writes as the answer. */
function orRefused(operate: () => unknown): unknown {
  try {
    return operate();
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_BAD_INDEX') return 'refused';
    throw error;
  }
}

/** Each operation of the trace format on an array. */
export function operationsOnArray(a: unknown[]) {
  return {
    fetch: (index: number) => a[index],
    store: (index: number, value: unknown) =>
      orRefused(() => {
        a[index] = value;
        return 'stored';
      }),
    has: (index: number) => exists(a, index),
    remove: (index: number) => del(a, index),
    size: () => a.length,
    resize: (size: number) => (a.length = size),
    fill: (...values: unknown[]) => [...assign(a, values)],
    elements: () => [...a],
    push: (...values: unknown[]) => a.push(...values),
    unshift: (...values: unknown[]) => a.unshift(...values),
    pop: () => a.pop(),
    shift: () => a.shift(),
    splice: (...args: [number, number]) => orRefused(() => a.splice(...args)),
  };
}
