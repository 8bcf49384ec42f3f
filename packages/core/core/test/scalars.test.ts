import { inspect } from 'node:util';
import { failure } from '@perltie/harness';
import { box, hash, isBox, tie, tied, tieProperty, tieScalar, untie } from '@perltie/core';

class Counter {
  log = [];
  constructor(public count = 0) {}
  FETCH() {
    return this.count++;
  }
  PEEK() {
    return this.count;
  }
  STORE(value) {
    this.count = value;
  }
  UNTIE() {
    this.log.push('UNTIE');
  }
  DESTROY() {
    this.log.push('DESTROY');
  }
}

test('a box is { value }, and is told from other objects with a value', () => {
  expect(box(1)).toStrictEqual({ value: 1 });
  expect([box(), tieScalar(Counter), { value: 1 }, null].map(isBox)).toEqual([true, true, false, false]);
});

test('a tied box fetches and stores, and logging it fetches nothing', () => {
  const x = tieScalar(Counter, 5);
  expect([inspect(x), x.value, x.value]).toEqual(['Counter { value: 5 }', 5, 6]);
  x.value = 0;
  expect(tied(x).count).toBe(0);
});

test('TIESCALAR makes the handler where there is one', () => {
  expect(tieScalar({ TIESCALAR: (n) => new Counter(n * 2) }, 4).value).toBe(8);
});

test('an untied scalar keeps the last value that passed through it, as in Perl', () => {
  const x = tieScalar(Counter, 5);
  const handler = tied(x);
  {
    using scoped = x;
    expect(scoped.value).toBe(5);
  }
  expect([x.value, x.value, tied(x), handler.log]).toEqual([5, 5, undefined, ['UNTIE', 'DESTROY']]);
  expect(inspect(x)).toBe('{ value: 5 }');
});

test('a property is tied in place, beside its neighbours', () => {
  const object = { id: 'plain', other: 1 };
  expect(tieProperty(object, 'id', Counter, 3)).toBe(object);
  expect(JSON.stringify(object)).toBe('{"id":3,"other":1}');
  expect([tied(object, 'id').count, tied(object, 'other'), tied(object)]).toEqual([4, undefined, undefined]);
});

test('a property that was never used while tied goes back to what it was, through a second tie too', () => {
  const object = { id: 'plain' };
  const first = tied(tieProperty(object, 'id', Counter), 'id');
  tieProperty(tieProperty(object, 'id', Counter), 'extra', Counter);
  untie(object, 'id');
  untie(object, 'extra');
  expect([object, first.log]).toStrictEqual([{ id: 'plain' }, ['DESTROY']]);
});

test('what cannot be done is a clear error', () => {
  expect(() => (tieScalar({ FETCH: () => 1 }).value = 2)).toThrow(failure('ERR_MISSING_METHOD', 'STORE'));
  expect(() => tieProperty(Object.freeze({ a: 1 }), 'a', Counter)).toThrow(failure('ERR_NOT_SUPPORTED', 'frozen'));
  expect(() => tieProperty(tie(hash(), {}), 'a', Counter)).toThrow(failure('ERR_NOT_SUPPORTED', 'tied hash'));
});
