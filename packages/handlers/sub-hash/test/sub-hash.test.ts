import { inspect } from 'node:util';
import { failure } from '@perltie/harness';
import { box, copy, keys, tie, tied } from '@perltie/core';
import { SubHash } from '@perltie/sub-hash';
import { checkHandler } from '@perltie/testing';

test('it obeys the hash laws, with functions and without', () => {
  checkHandler(() => tie({}, SubHash, () => undefined), { ordered: true });
  checkHandler(() => tie({}, SubHash, () => (_, value) => value), { ordered: true });
});

test('a function is made once, and then gets the current value and parameters', () => {
  const [unit, options] = [box('m'), { value: 'not a box' }];
  const gensub = jest.fn(
    (_key, first, _self, firstUnit) => (key, value, _, now) => `${key}: ${first}${firstUnit} ${value}${now}`,
  );
  const h = tie({}, SubHash, gensub, unit, options);
  h.depth = 1;
  unit.value = 'ft';
  h.depth = 2;
  expect(h.depth).toBe('depth: 1m 2ft');
  expect(gensub.mock.calls).toEqual([['depth', 1, tied(h), 'm', options]]);
});

test('deleting a key drops its function too', () => {
  const h = tie({}, SubHash, (_, first) => () => first);
  h.a = 1;
  delete h.a;
  h.a = 2;
  expect(h.a).toBe(2);
});

test('the accessors get and set each part', () => {
  const h = tie({}, SubHash, () => undefined, 1);
  const self = tied(h);
  const times = (_key, value, _self, by) => value * by;
  expect([self.sub('a', times), self.value('a', 4), self.params(10), h.a]).toEqual([times, 4, [10], 40]);
  expect([copy(self.subhash()), copy(self.valhash()), self.value('a')]).toEqual([{ a: times }, { a: 4 }, 4]);
  const gensub = () => () => 'made';
  self.gensub(gensub);
  h.b = 0;
  expect([self.gensub(), h.b]).toEqual([gensub, 'made']);
});

test('logging runs no function', () => {
  const sub = jest.fn();
  expect(
    inspect(
      Object.assign(
        tie({}, SubHash, () => sub),
        { a: 1 },
      ),
    ),
  ).toBe('SubHash { a: 1 }');
  expect(sub).not.toHaveBeenCalled();
});

test('a gensub that throws leaves the hash as it was', () => {
  const h = tie({}, SubHash, (_, text) => void JSON.parse(text));
  h.a = '1';
  for (const key of ['a', 'b']) expect(() => (h[key] = '{')).toThrow(SyntaxError);
  expect([keys(h), h.a]).toEqual([['a'], '1']);
});

test('gensub must be a function', () => {
  expect(() => tie({}, SubHash, 'gensub')).toThrow(failure('ERR_BAD_ARGUMENT', 'SubHash: gensub must be a function'));
});

test('an async gensub is refused, and stores nothing', () => {
  const h = tie({}, SubHash, () => Promise.resolve(String));
  expect(() => (h.a = 1)).toThrow(failure('ERR_ASYNC_HANDLER', 'gensub'));
  expect('a' in h).toBe(false);
});
