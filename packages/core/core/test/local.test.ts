import { failure } from '@perltie/harness';
import { copy, each, hash, local, tie, tied, tieProperty } from 'perltie';
import { StdArray } from 'perltie/std-array';
import { recorded } from './recorder';

test('a tied hash is empty and untied inside, and its handler hears nothing', () => {
  const { h, handler, calls } = recorded();
  const inside = local(h, () => ((h.z = 1), [copy(h), tied(h)]));
  expect([inside, calls()]).toEqual([[{ z: 1 }, undefined], '']);
  expect([copy(h), tied(h)]).toEqual([{ a: 1, b: 2 }, handler]);
});

test.each([
  ['a hash', () => hash({ a: 1, b: 2 })],
  ['a plain object', () => ({ a: 1, b: 2 })],
])('%s is back after a throw, with each where it was', (_, make) => {
  const h = make();
  each(h);
  const body = () => {
    h.z = 1;
    throw new Error(Object.keys(h).join());
  };
  expect(() => local(h, body)).toThrow(/^z$/);
  expect([each(h), copy(h)]).toEqual([['b', 2], { a: 1, b: 2 }]);
});

test.each([[[1, 2]], [tie([], StdArray)]])('an array is back after a promise settles', async (a) => {
  a.splice(0, 2, 1, 2);
  expect(await local(a, async () => (await a.push(9), [...a]))).toEqual([9]);
  expect([...a]).toEqual([1, 2]);
});

test('what is tied inside is destroyed at the end, and a tied element outside is kept', () => {
  const [h, DESTROY] = [hash(), jest.fn()];
  local(h, () => void tie(h, { DESTROY }));
  expect([tied(h), DESTROY.mock.calls.length]).toEqual([undefined, 1]);
  const plain = tieProperty({}, 'x', { FETCH: () => 1, DESTROY });
  expect(local(plain, () => plain.x)).toBe(undefined);
  expect([plain.x, tied(plain, 'x') !== undefined, DESTROY.mock.calls.length]).toEqual([1, true, 1]);
});

test('a call without a body, or without a value, is refused', () => {
  expect(() => local({}, 'a', 1)).toThrow(failure('ERR_BAD_ARGUMENT'));
  expect(() => local({}, 'a', () => {})).toThrow(failure('ERR_BAD_ARGUMENT'));
});
