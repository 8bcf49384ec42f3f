import { failure } from '@perltie/harness';
import { box, each, exists, hash, keys, kindOf, scalar, StdScalar, tie, tieScalar } from 'perltie';
import { LRU } from 'perltie/lru';
import { StdArray } from 'perltie/std-array';
import { StdHash } from 'perltie/std-hash';

class Clock {
  static TIESCALAR() {
    return new Clock();
  }
}

test.each([
  [() => tie([], StdHash), 'StdHash ties a hash, not an array: write tie({}, Handler)'],
  [() => tie([], new LRU(1)), 'LRU ties a hash, not an array'],
  [() => tie([], { TIEHASH: () => ({}) }), 'Handler ties a hash, not an array'],
  [() => tie({}, StdArray), 'StdArray ties an array, not a hash'],
  [() => tie({}, StdScalar), 'StdScalar ties a scalar, not a hash: write tieScalar(Handler)'],
  [() => tie({}, Clock), 'Clock ties a scalar, not a hash'],
  [() => tie({}, { PRINT() {} }), 'Handler ties a handle, not a hash'],
  [() => tieScalar(LRU, 'no size'), 'LRU ties a hash, not a scalar'],
])('%s is refused by name', (attempt, message) => {
  expect(attempt).toThrow(failure('ERR_BAD_HANDLER', message));
});

test('one class can serve several kinds', () => {
  const Both = { TIEHASH: () => ({ FETCH: () => 'hash' }), TIEARRAY: () => ({ FETCH: () => 'array' }) };
  expect([tie({}, Both).a, tie([], Both)[0]]).toEqual(['hash', 'array']);
});

test('kindOf knows the variables that perltie made', () => {
  const values = [hash(), tie([], StdArray), box(), {}, [], 1];
  keys(values[3]);
  expect(values.map(kindOf)).toEqual(['hash', 'array', 'scalar', undefined, undefined, undefined]);
});

test('a variable cannot be tied to itself, at any remove', () => {
  const [h, other] = [hash(), hash()];
  expect(() => tie(h, h)).toThrow(failure('ERR_BAD_HANDLER', 'itself'));
  expect(() => tie(h, { TIEHASH: () => h })).toThrow(failure('ERR_BAD_HANDLER', 'itself'));
  tie(other, h);
  expect(() => tie(h, { TIEHASH: () => other })).toThrow(failure('ERR_BAD_HANDLER', 'itself'));
});

describe('a promise', () => {
  const later = () => Promise.resolve(1);

  test.each([
    ['EXISTS', () => 'a' in tie({}, { EXISTS: later })],
    ['HOLDS', () => Object.hasOwn(tie({}, { HOLDS: later }), 'a')],
    ['FIRSTKEY', () => each(tie({}, { FIRSTKEY: later, EXISTS: later }))],
    ['NEXTKEY', () => keys(tie({}, { FIRSTKEY: () => 'a', NEXTKEY: later }))],
    ['KEYS', () => keys(tie({}, { KEYS: later }))],
    ['SCALAR', () => scalar(tie({}, { SCALAR: later }))],
    ['TIEHASH', () => tie({}, { TIEHASH: later })],
    ['FETCHSIZE', () => tie([], { FETCHSIZE: later }).length],
    ['EXISTS', () => exists(tie([], { EXISTS: later }), 0)],
    ['SPLICE', () => tie([], { SPLICE: later }).splice(0)],
  ])('from %s is an error', (method, attempt) => {
    expect(attempt).toThrow(failure('ERR_ASYNC_HANDLER', method));
  });

  test('is a value like any other', () => {
    const promise = later();
    const [h, a] = [tie({}, StdHash), tie([], StdArray)];
    h.x = a[0] = promise;
    expect(h.x).toBe(promise);
    expect(a.pop()).toBe(promise);
  });
});
