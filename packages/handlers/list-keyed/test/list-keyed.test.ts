import { failure } from '@perltie/harness';
import { copy, get, holds, keys, multi, peek, ref, tie, tied } from '@perltie/core';
import { ListKeyedHash } from '@perltie/list-keyed';
import { TieMemoize } from '@perltie/memoize';
import { StdHash } from '@perltie/std-hash';
import { checkHandler } from '@perltie/testing';

test('it obeys the hash laws, by itself and over an object', () => {
  checkHandler(() => tie({}, ListKeyedHash), { ordered: true });
  checkHandler(() => tie({}, ListKeyedHash, {}));
});

test('a list, a joined key and plain nesting reach the same value', () => {
  const h = tie({}, ListKeyedHash);
  h[ref(['a', 'b', 0])] = 1;
  expect([h[multi('a', 'b', 0)], get(h, ['a', 'b', '0']), h.a.b[0], keys(h)]).toEqual([1, 1, 1, ['a']]);
});

test('it works on an existing object in place', () => {
  const existing = { a: { b: 'c' } };
  const tree = new ListKeyedHash(existing);
  expect([tree.get(['a', 'b']), tree.put(['a', 'd'], 1), tree.delete(['a', 'b'])]).toEqual(['c', 1, 'c']);
  expect([tree.exists(['a', 'd']), tree.get([]) === existing, existing]).toEqual([true, true, { a: { d: 1 } }]);
  tree.clear();
  expect(existing).toEqual({});
});

test('a level may be a tied hash', () => {
  const tree = new ListKeyedHash({ a: tie({}, StdHash) });
  tree.put(['a', 'b', 'c'], 1);
  expect(tree.get(['a', 'b', 'c'])).toBe(1);
});

test.each(['get', 'exists', 'delete'])('%s creates the levels above, unless told not to', (method) => {
  const [eager, still] = [{}, {}];
  new ListKeyedHash(eager)[method](['a', 'b', 'c']);
  new ListKeyedHash(still, { autovivify: false })[method](['a', 'b', 'c']);
  expect([eager, still]).toEqual([{ a: { b: {} } }, {}]);
});

test('holds creates nothing', () => {
  const h = tie({}, ListKeyedHash);
  expect([holds(h, ['a', 'b']), keys(h)]).toEqual([false, []]);
});

test.each([[['__proto__', 'polluted']], [['constructor', 'prototype', 'polluted']], [['a', '__proto__', 'polluted']]])(
  '%j reaches no prototype',
  (path) => {
    const tree = new ListKeyedHash({ a: {} });
    expect(tree.exists(path.slice(0, -1))).toBe(false);
    tree.put(path, 1);
    expect([tree.get(path), {}.polluted]).toEqual([1, undefined]);
  },
);

test('a top-level key that holds the separator is still listed and found', () => {
  const h = tie({}, ListKeyedHash);
  h[ref(['a\x1cb'])] = 1;
  expect(copy(h)).toEqual({ 'a\x1cb': 1 });
});

test('bad paths are errors that change nothing', () => {
  const tree = tied(tie({}, ListKeyedHash, { a: { b: 'text', f: () => {} } }));
  expect(() => tree.put(['a', 'b', 'c'], 1)).toThrow(
    failure('ERR_NOT_A_REFERENCE', 'cannot reach ["a","b","c"]: ["a","b"] holds "text", not a hash'),
  );
  expect(() => tree.get(['a', 'f', 'prototype'])).toThrow(failure('ERR_NOT_A_REFERENCE'));
  for (const path of [[], 'a', ['x', 'y', {}], ['x', undefined]])
    expect(() => tree.put(path, 1)).toThrow(failure('ERR_BAD_KEY'));
  expect(() => new ListKeyedHash(5)).toThrow(failure('ERR_BAD_OPTION', 'existing must be a hash'));
  expect(tree.KEYS()).toEqual(['a']);
});

test('put without a value is refused, and peek creates nothing', () => {
  const existing = { size: 1 };
  const h = tie({}, ListKeyedHash, existing);
  expect(() => tied(h).put(['size'])).toThrow(failure('ERR_BAD_ARGUMENT', 'a path and a value'));
  expect([peek(h, ['a', 'b']), existing]).toEqual([undefined, { size: 1 }]);
});

test('a level may be a Map, a handler object or a hash that loads', () => {
  const map = new Map([['size', new StdHash()]]);
  const tree = new ListKeyedHash({ map, loaded: tie({}, TieMemoize, () => ({ port: 80 })) });
  tree.put(['map', 'size', 'storage'], 1);
  expect([map.get('size').FETCH('storage'), tree.get(['loaded', 'db', 'port'])]).toEqual([1, 80]);
});

test('a change deep in a hash that gives copies is stored', () => {
  class Copying extends StdHash {
    FETCH(key) {
      return structuredClone(super.FETCH(key));
    }
  }
  const tree = new ListKeyedHash(tie({}, Copying));
  for (const leaf of ['x', 'y']) tree.put(['a', 'b', leaf], 1);
  expect([tree.delete(['a', 'b', 'x']), tree.get(['a'])]).toEqual([1, { b: { y: 1 } }]);
});
