import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { failure } from '@perltie/harness';
import { append, assign, clear, del, element, exists, get, inc, local, scalar, set, slice } from 'perltie';
import { tie, tied, tieProperty, untie, vivify } from 'perltie';
import { StdArray } from 'perltie/std-array';
import { Traced } from 'perltie/testing';

/** An array of 1, 2 and 3, and the calls made on it. */
function recorded(Handler = StdArray) {
  const log = [];
  const a = tie([], Traced, ({ method, args }) => log.push(args.length ? `${method}(${args})` : method), Handler);
  tied(a).traced.PUSH(1, 2, 3);
  return { a, calls: () => log.splice(0).join(' ') };
}

const squares = () => tie([], { FETCH: (index) => index * index, FETCHSIZE: () => 4 });

test.each([
  [(a) => a[1], 2, 'FETCH(1)'],
  [(a) => a[7], undefined, 'FETCH(7)'],
  [(a) => a[3 / 2], 2, 'FETCH(1)'],
  [(a) => (a[1] = 9), 9, 'STORE(1,9)'],
  [(a) => a[-1], 3, 'FETCHSIZE FETCH(2)'],
  [(a) => a.at(-1), 3, 'FETCHSIZE FETCH(2)'],
  [(a) => a[-4], undefined, 'FETCHSIZE'],
  [(a) => (a[-3] = 9), 9, 'FETCHSIZE STORE(0,9)'],
  [(a) => a.length, 3, 'FETCHSIZE'],
  [(a) => scalar(a), 3, 'FETCHSIZE'],
  [(a) => (a.length = 1), 1, 'STORESIZE(1)'],
  [(a) => void assign(a, [4, 5]), undefined, 'CLEAR EXTEND(2) STORE(0,4) STORE(1,5)'],
  [(a) => void assign(a, []), undefined, 'CLEAR'],
  [(a) => clear(a), undefined, 'CLEAR'],
  [(a) => a.push(4, 5), 5, 'PUSH(4,5)'],
  [(a) => a.unshift(0), 4, 'UNSHIFT(0)'],
  [(a) => a.pop(), 3, 'POP'],
  [(a) => a.shift(), 1, 'SHIFT'],
  [(a) => a.splice(1, 1, 8, 9), [2], 'SPLICE(1,1,8,9)'],
  [(a) => a.splice(0, -1), [1, 2], 'SPLICE(0,-1)'],
  [(a) => a.splice(-2), [2, 3], 'SPLICE(-2)'],
  [(a) => exists(a, 1), true, 'EXISTS(1)'],
  [(a) => 5 in a, false, 'EXISTS(5)'],
  [(a) => del(a, 1), 2, 'DELETE(1)'],
  [(a) => delete a[1], true, 'DELETE(1)'],
  [(a) => [...a], [1, 2, 3], 'FETCHSIZE FETCH(0) FETCH(1) FETCH(2)'],
  [(a) => a.map((n) => n * 2), [2, 4, 6], 'FETCHSIZE FETCH(0) FETCH(1) FETCH(2)'],
  [(a) => slice(a, 0, 2), [1, 3], 'FETCH(0) FETCH(2)'],
  [(a) => inc(a, -1), 4, 'FETCHSIZE FETCH(2) STORE(2,4)'],
  [(a) => append(a, 0, 'x'), '1x', 'FETCH(0) STORE(0,1x)'],
  [(a) => local(a, 1, 5, () => 0), 0, 'EXISTS(1) FETCH(1) STORE(1,5) STORE(1,2)'],
  [(a) => local(a, 7, 5, () => 0), 0, 'EXISTS(7) STORE(7,5) DELETE(7)'],
  [(a) => element(a, 1).value, 2, 'FETCH(1)'],
])('%s gives %p, and makes the calls that Perl makes', (operate, result, expected) => {
  const { a, calls } = recorded();
  expect(operate(a)).toEqual(result);
  expect(calls()).toBe(expected);
});

test('an index reaches the handler as a number', () => {
  const a = tie([], { FETCH: (index) => index });
  expect([a[0], a['2'], get(a, '3'), a[2 ** 40], a[-0.5]]).toEqual([0, 2, 3, 2 ** 40, 0]);
});

test('with NEGATIVE_INDICES, the handler gets a negative index as it is', () => {
  class Centred extends StdArray {
    static NEGATIVE_INDICES = true;
  }
  const { a, calls } = recorded(Centred);
  void [a[-1], a.at(-2), (a[-9] = 1), exists(a, -1), delete a[-1]];
  expect(calls()).toBe('FETCH(-1) FETCH(-2) STORE(-9,1) EXISTS(-1) DELETE(-1)');
});

test('reading needs only FETCH and FETCHSIZE, and makes plain arrays', () => {
  const a = squares();
  const made = [a.map(String), a.filter((n) => n % 2), a.slice(2), a.concat(7), [7].concat(a), a.toReversed()];
  expect(made).toStrictEqual([
    ['0', '1', '4', '9'],
    [1, 9],
    [4, 9],
    [0, 1, 4, 9, 7],
    [7, 0, 1, 4, 9],
    [9, 4, 1, 0],
  ]);
  expect(made.map((array) => tied(array))).toEqual(Array(6).fill(undefined));
  expect([Array.isArray(a), a.join('-'), `${a}`, JSON.stringify(a)]).toEqual([true, '0-1-4-9', '0,1,4,9', '[0,1,4,9]']);
  expect([Object.keys(a), a.indexOf(4), a.includes(9), Math.max(...a)]).toEqual([['0', '1', '2', '3'], 2, true, 9]);
  expect(a).toEqual([0, 1, 4, 9]);
  deepStrictEqual(a, [0, 1, 4, 9]);
});

test('console.log shows the handler and the first elements', () => {
  expect(inspect(squares())).toBe('Handler [ 0, 1, 4, 9 ]');
  const endless = tie([], { FETCH: (index) => index, FETCHSIZE: () => 1e12 });
  expect(inspect(endless, { maxArrayLength: 2 })).toBe('Handler [ 0, 1, ... 999999999998 more ]');
  const { a } = recorded();
  a.push(a);
  expect(inspect(a)).toBe('StdArray [ 1, 2, 3, [Circular] ]');
  expect(inspect(a, { showProxy: true })).toContain('StdArray [ 1, 2, 3');
});

test('as in Perl, map sees a hole as undefined', () => {
  const { a } = recorded();
  delete a[1];
  expect(a.map((n) => n ?? 'none')).toEqual([1, 'none', 3]);
  expect(Object.keys(a)).toEqual(['0', '2']);
});

test('sort and reverse work in place', () => {
  const { a } = recorded();
  expect(a.reverse()).toBe(a);
  expect([...a]).toEqual([3, 2, 1]);
  expect(a.sort()).toBe(a);
  expect([...a]).toEqual([1, 2, 3]);
});

test('a loop sees what it adds and removes', () => {
  const { a } = recorded();
  const seen = [];
  for (const n of a) {
    seen.push(n);
    if (n === 1) a.push(4, 5);
    if (n === 3) a.pop();
  }
  expect(seen).toEqual([1, 2, 3, 4]);
});

test('push gives the new length, whether or not PUSH does', () => {
  const items = [1];
  expect(tie([], { PUSH: (...more) => void items.push(...more), FETCHSIZE: () => items.length }).push(2)).toBe(2);
});

test('vivify makes a level in an element', () => {
  const a = tie([], StdArray);
  vivify(a, 4).x = 1;
  expect(a[4]).toEqual({ x: 1 });
});

test('an array can be assigned to itself, and is left alone if it cannot be stored to', () => {
  const { a } = recorded();
  expect([...assign(a, a)]).toEqual([1, 2, 3]);
  const CLEAR = jest.fn();
  expect(() => assign(tie([], { CLEAR }), [1])).toThrow(failure('ERR_MISSING_METHOD', 'STORE'));
  expect(CLEAR).not.toHaveBeenCalled();
});

test('untie, and using, bring back what was hidden; tie then ties in place', () => {
  const a = tie(['hidden'], StdArray);
  a.push('tied');
  untie(a);
  a.push('more');
  expect([tied(a), [...a], inspect(a)]).toEqual([undefined, ['hidden', 'more'], "[ 'hidden', 'more' ]"]);
  {
    using again = tie(a, StdArray);
    expect(again).toBe(a);
    expect(a.length).toBe(0);
  }
  expect(a.length).toBe(2);
});

test('the element functions take a plain array too', () => {
  const a = Object.assign([1, 2, 3], { name: 'n' });
  set(a, -1, 9);
  expect([get(a, -1), get(a, 'name'), exists(a, 3), del(a, 2), a.length]).toEqual([9, 'n', false, 9, 2]);
  expect([...assign(a, new Set([5]))]).toEqual([5]);
  tieProperty(a, 0, { FETCH: () => 7 });
  expect([a[0], tied(a, '0') !== undefined]).toEqual([7, true]);
});

test.each([
  [(a) => (a[-4] = 1), 'ERR_BAD_INDEX', 'before the start'],
  [(a) => (a[undefined] = 1), 'ERR_BAD_INDEX', '"undefined"'],
  [(a) => get(a, 'name'), 'ERR_BAD_INDEX', '"name"'],
  [(a) => (a.length = -1), 'ERR_BAD_INDEX', '-1'],
  [(a) => (a.length = 1.5), 'ERR_BAD_INDEX', '1.5'],
  [(a) => a.splice(-4, 1), 'ERR_BAD_INDEX', 'before the start'],
  [(a) => a.splice('x'), 'ERR_BAD_INDEX', '"x"'],
  [(a) => assign(a, { 0: 1 }), 'ERR_BAD_ARGUMENT', 'list'],
  [(a) => assign(a, 'text'), 'ERR_BAD_ARGUMENT', 'list'],
  [(a) => Object.freeze(a), 'ERR_NOT_SUPPORTED', 'frozen'],
  [() => squares().push(1), 'ERR_MISSING_METHOD', 'PUSH'],
  [() => tie([], { FETCHSIZE() {} }).length, 'ERR_BAD_HANDLER', 'FETCHSIZE'],
  [() => tie([], { SPLICE: () => 1 }).splice(0), 'ERR_BAD_HANDLER', 'SPLICE'],
])('%s is an error, and changes nothing', (operate, code, text) => {
  const { a } = recorded();
  expect(() => operate(a)).toThrow(failure(code, text));
  expect([...a]).toEqual([1, 2, 3]);
});
