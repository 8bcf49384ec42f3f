import fc from 'fast-check';
import { tie, tied } from 'perltie';
import { StdArray } from 'perltie/std-array';

class Open extends StdArray {
  elements() {
    return this.storage;
  }
}

const numbers = (length) => Array.from({ length }, (_, index) => index);

const STEPS = {
  push: (a, n) => a.push(...numbers(n)),
  unshift: (a, n) => a.unshift(...numbers(n)),
  shift: (a, n) => numbers(n).map(() => a.shift()),
  pop: (a, n) => numbers(n).map(() => a.pop()),
  store: (a, n) => (a[n] = 'stored'),
  exists: (a, n) => n in a,
  resize: (a, n) => (a.length = n),
  splice: (a, n) => [...a.splice(n, 2, 'spliced')],
};

test('a long StdArray that changes at both ends is an array, before and after a subclass takes its storage', () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(2500));
  fc.assert(
    fc.property(fc.array(step, { minLength: 4 }), fc.nat(12), (steps, takenAt) => {
      const [a, plain] = [tie([], Open), numbers(2000)];
      a.push(...plain);
      let taken;
      for (const [at, [name, n]] of steps.entries()) {
        if (at === takenAt) taken = tied(a).elements();
        expect(String(STEPS[name](a, n))).toBe(String(STEPS[name](plain, n)));
        expect([a.join(), (taken ?? plain).join()]).toEqual([plain.join(), plain.join()]);
      }
    }),
  );
});

test('a subclass may bring its own storage', () => {
  const own = numbers(2000);
  class Wrapping extends StdArray {
    storage = own;
  }
  const a = tie([], Wrapping);
  expect([a.shift(), a.push('last'), own[0], own.at(-1)]).toEqual([0, 2000, 1, 'last']);
});
