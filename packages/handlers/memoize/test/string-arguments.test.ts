import fc from 'fast-check';
import { forget, memoize } from 'perltie/memoize';

test('strings that differ in one character keep their own results, through any calls and forgetting', () => {
  const text = fc.oneof(fc.constantFrom('', '__proto__', '0'), fc.stringMatching(/^a[a-e]?aaaa[ab]?$/));
  const step = fc.tuple(fc.constantFrom('call', 'call', 'forget'), text);
  fc.assert(
    fc.property(fc.array(step, { minLength: 50 }), (steps) => {
      let runs = 0;
      const numbered = memoize((_argument) => runs++ || null);
      const model = new Map();
      for (const [operation, argument] of steps) {
        if (operation === 'forget') expect(forget(numbered, argument)).toBe(model.delete(argument));
        else {
          if (!model.has(argument)) model.set(argument, runs || null);
          expect(numbered(argument)).toBe(model.get(argument));
        }
      }
    }),
  );
});

test('each of many strings is computed once', () => {
  let runs = 0;
  const shout = memoize((word) => (runs++, word.toUpperCase()));
  const words = Array.from({ length: 20_000 }, (_, index) => `word${index}`);
  for (let pass = 0; pass < 2; pass++) expect(words.filter((word) => shout(word) !== word.toUpperCase())).toEqual([]);
  expect(runs).toBe(words.length);
});
