import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { failure } from '@perltie/harness';
import { bool, box, clear, del, element, hash, isBox, num, StdScalar, str, tie, tied } from 'perltie';
import { tieProperty, tieScalar, untie } from 'perltie';
import { recorded } from './recorder';

test('a box reads as its value, with one FETCH each time', () => {
  const FETCH = jest.fn(() => 0);
  const zero = tieScalar({ FETCH });
  expect([`${zero}`, str(zero), num(zero), bool(zero), zero + 1]).toEqual(['0', '0', 0, false, 1]);
  expect(FETCH).toHaveBeenCalledTimes(5);
  expect([`${box()}`, `${box(0.1 + 0.2)}`, bool(box('0')), bool(box('a'))]).toEqual(['', '0.3', false, true]);
  expect(bool({ value: 0 })).toBe(true);
});

test('a box is still equal to a plain object', () => {
  deepStrictEqual(box(1), { value: 1 });
  expect([JSON.stringify(box(1)), inspect(box(1))]).toEqual(['{"value":1}', '{ value: 1 }']);
});

test('tying one box leaves the others alone', () => {
  const [one, other] = [box(1), box(2)];
  untie(one);
  tieProperty(one, 'value', StdScalar, 3);
  expect([one.value, tied(one), other.value, tied(other)]).toEqual([3, expect.any(StdScalar), 2, undefined]);
  untie(one);
  expect([one.value, tied(one), isBox(one)]).toEqual([3, undefined, true]);
});

test('StdScalar holds a value, for a subclass to change', () => {
  class Loud extends StdScalar {
    STORE(value) {
      super.STORE(value.toUpperCase());
    }
  }
  const word = tieScalar(Loud, 'first');
  expect(word.value).toBe('first');
  word.value = 'next';
  expect(word.value).toBe('NEXT');
});

test('element is a box on one entry, which makes no call until it is used', () => {
  const { h, calls } = recorded();
  const a = element(h, 'a');
  expect([isBox(a), calls()]).toEqual([true, '']);
  a.value += 10;
  expect([`${a}`, calls()]).toEqual(['11', 'FETCH(a) STORE(a,11) FETCH(a)']);
  const list = [1, 2];
  const last = element(list, -1);
  list.push(3);
  last.value = 9;
  expect(list).toEqual([1, 9, 3]);
});

test('a scalar that unties itself keeps the value that was passing through', () => {
  const lazy = tieScalar({ FETCH: () => (untie(lazy), 'ready') });
  expect([lazy.value, lazy.value, tied(lazy)]).toEqual(['ready', 'ready', undefined]);
  const once = tieProperty({}, 'x', { STORE: () => untie(once, 'x') });
  once.x = 1;
  expect(once).toEqual({ x: 1 });
});

test('an element of an untied hash can be tied, and is destroyed when it is deleted', () => {
  for (const remove of [(h) => del(h, 'answer'), (h) => delete h.answer, clear]) {
    const [h, DESTROY] = [hash(), jest.fn()];
    tieProperty(h, 'answer', { FETCH: () => 42, DESTROY });
    expect([h.answer, tied(h, 'answer').DESTROY]).toEqual([42, DESTROY]);
    remove(h);
    expect([h.answer, tied(h, 'answer'), DESTROY.mock.calls.length]).toEqual([undefined, undefined, 1]);
  }
  expect(() => tieProperty(tie({}, {}), 'a', StdScalar)).toThrow(failure('ERR_NOT_SUPPORTED', 'tied hash'));
});
