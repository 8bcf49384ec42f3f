import { inspect } from 'node:util';
import { failure } from '@perltie/harness';
import { keys, ref, tie, tied } from '@perltie/core';
import { TieMemoize } from '@perltie/memoize';
import { checkHandler } from '@perltie/testing';

const loader = () => jest.fn((key, data) => (key.startsWith('no') ? undefined : `${data}/${key}`));

test('with nothing to load, it obeys the hash laws', () => {
  checkHandler(() => tie({}, TieMemoize, () => undefined), { ordered: true });
});

test('it loads each key once, and remembers absence too', () => {
  const load = loader();
  const h = tie({}, TieMemoize, load, 'dir');
  expect([h.a, h.a, 'b' in h, h.b, h.none, 'none' in h, h.none]).toEqual([
    'dir/a',
    'dir/a',
    true,
    'dir/b',
    undefined,
    false,
    undefined,
  ]);
  expect([load.mock.calls.map(([key]) => key), keys(h)]).toEqual([
    ['a', 'b', 'none'],
    ['a', 'b'],
  ]);
});

test('an exists function is asked once, in place of the loader', () => {
  const [load, exists] = [loader(), jest.fn((key) => key === 'a')];
  const h = tie({}, TieMemoize, load, 'dir', exists);
  expect(['a' in h, 'a' in h, 'b' in h, h.b]).toEqual([true, true, false, undefined]);
  expect([exists.mock.calls.join('|'), load.mock.calls]).toEqual(['a,dir|b,dir', []]);
  expect(h.a).toBe('dir/a');
});

test('it starts from known values and known existence', () => {
  const load = loader();
  const h = tie({}, TieMemoize, load, 'dir', undefined, { fake: 'content' }, { hidden: 0, promised: 1 });
  expect([h.fake, h.hidden, 'promised' in h, load.mock.calls]).toEqual(['content', undefined, true, []]);
  tied(h).existence.delete('hidden');
  expect(h.hidden).toBe('dir/hidden');
});

test('a deleted key loads again, and looking loads nothing', () => {
  const load = loader();
  const h = tie({}, TieMemoize, load, 'dir');
  h.a = 'stored';
  expect([inspect(h), Object.hasOwn(h, 'b'), load.mock.calls]).toEqual(["TieMemoize { a: 'stored' }", false, []]);
  delete h.a;
  expect(h.a).toBe('dir/a');
});

test('a loader may read the hash, and one that throws is tried again', () => {
  const load = jest.fn((key) => (key > 1 ? key * h[key - 1] : 1)).mockImplementationOnce(() => JSON.parse('{'));
  const h = tie({}, TieMemoize, load);
  expect(() => h[5]).toThrow(SyntaxError);
  expect(h[5]).toBe(120);
});

test('bad input is named', () => {
  expect(() => tie({}, TieMemoize)).toThrow(failure('ERR_BAD_OPTION', 'TieMemoize: fetch must be a function'));
  expect(() => tie({}, TieMemoize, loader())[ref({})]).toThrow(failure('ERR_BAD_KEY'));
});
