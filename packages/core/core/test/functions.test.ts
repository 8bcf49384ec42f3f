import { failure } from '@perltie/harness';
import * as perl from '@perltie/core';
import { StdHash } from '@perltie/std-hash';

const { append, assign, bool, copy, del, exists, get, hash, inc, keys, local, num, scalar, set, str } = perl;
const { successor, tie, vivify, vivifyArray } = perl;

describe.each([
  ['a plain object', () => ({})],
  ['hash()', hash],
  ['a tied hash', () => tie({}, StdHash)],
])('on %s', (_, make) => {
  test.each(['__proto__', 'constructor', 'then', 'length', 'toString', ''])('%j is an ordinary key', (key) => {
    const h = make();
    expect([exists(h, key), get(h, key), del(h, key)]).toEqual([false, undefined, undefined]);
    vivify(h, key).polluted = 1;
    vivify(vivify(h, key), key).polluted = 2;
    expect({}.polluted ?? Object.polluted).toBeUndefined();
    expect([keys(h), Object.keys(copy(h))]).toEqual([[key], [key]]);
    expect(Object.getPrototypeOf(h)).toBe(Object.prototype);
  });

  test('a stored undefined exists, and a number is its string', () => {
    const h = make();
    set(h, 1, undefined);
    expect([exists(h, '1'), scalar(h)]).toEqual([true, 1]);
  });

  test('an object is a key, however it is given', () => {
    const [h, key] = [make(), {}];
    h[perl.ref(key)] = 1;
    expect([inc(h, key), get(h, {})]).toEqual([2, undefined]);
    expect(keys(h)[0]).toBe(key);
  });

  test('inc and append convert as Perl does', () => {
    const h = assign(make(), { text: '41', word: 'az', big: 2n ** 64n, sum: 0.1 + 0.2 });
    expect([inc(h, 'text'), inc(h, 'word'), inc(h, 'big'), append(h, 'sum', '!')]).toEqual([
      42,
      'ba',
      2n ** 64n + 1n,
      '0.3!',
    ]);
  });

  test('vivify refuses a value of another kind, and keeps it', () => {
    const h = assign(make(), { n: 5, list: [] });
    expect(() => vivifyArray(h, 'n')).toThrow(failure('ERR_NOT_A_REFERENCE', '"n" is 5, not an array'));
    expect(() => vivify(h, 'list')).toThrow(failure('ERR_NOT_A_REFERENCE', 'not a hash'));
    expect(copy(h)).toEqual({ n: 5, list: [] });
  });

  test('assign checks its source before it clears', () => {
    const h = assign(make(), { a: 1 });
    expect(() => assign(h, ['x', 1])).toThrow(failure('ERR_BAD_ARGUMENT', '[key, value] pairs'));
    expect(() => assign(h, [[Symbol('s'), 1]])).toThrow(failure('ERR_BAD_KEY'));
    expect(copy(h)).toEqual({ a: 1 });
  });

  test('local restores after a throw, and after a promise settles', async () => {
    const h = assign(make(), { a: 1 });
    expect(() => local(h, 'a', 2, () => JSON.parse('{'))).toThrow(SyntaxError);
    expect(h.a).toBe(1);
    const later = local(h, 'a', 2, () => Promise.resolve().then(() => h.a));
    expect([h.a, await later, h.a]).toEqual([2, 2, 1]);
    await expect(local(h, 'z', 2, () => Promise.reject(new Error('no')))).rejects.toThrow('no');
    expect(copy(h)).toEqual({ a: 1 });
  });
});

test('a hash function names what it was given in place of a hash', () => {
  expect(() => keys(undefined)).toThrow(failure('ERR_NOT_A_HASH', 'got undefined'));
});

test('str prints as Perl does', () => {
  const given = [undefined, true, false, -0, 1e21, 1e-5, 0.0001, 1 / 3, 1e15 + 0.5, 2 ** 53, -Infinity, NaN];
  expect(given.map(str).join('|')).toBe(
    '|1||0|1e+21|1e-05|0.0001|0.333333333333333|1e+15|9.00719925474099e+15|-Inf|NaN',
  );
});

test('num reads as Perl does, and warns where Perl warns', () => {
  const warning = jest.spyOn(process, 'emitWarning').mockImplementation();
  expect([undefined, ' 1e3 ', '-.5', '+inf', '0 but true', true].map(num)).toEqual([0, 1000, -0.5, Infinity, 0, 1]);
  expect(warning).not.toHaveBeenCalled();
  expect(['3 apples', '0x10', ''].map(num)).toEqual([3, 0, 0]);
  expect(warning.mock.calls.map(([message]) => message)).toEqual(
    ['"3 apples"', '"0x10"', '""'].map((text) => `Argument ${text} isn't numeric`),
  );
});

test('bool is Perl’s truth', () => {
  expect([undefined, null, 0, '', '0', false].some(bool)).toBe(false);
  expect(['0.0', '00', ' ', NaN, [], {}].every(bool)).toBe(true);
});

test('successor counts in letters', () => {
  expect(['a9', 'Az', 'zz', 'Zz', 'zZ9', '9'].map(successor)).toEqual(['b0', 'Ba', 'aaa', 'AAa', 'aaA0', 10]);
});
