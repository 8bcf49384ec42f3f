import { assign, del, each, keys, ref, tie, tied } from '@perltie/core';
import { lastMatch, match, qr } from '@perltie/regexp';
import { HashRegex } from '@perltie/regexp-hash';
import { checkHandler } from '@perltie/testing';

const filled = () => assign(tie({}, HashRegex), { key2: 'two', key: 'one', stuff: undefined, 'a(': 'open' });

test('it obeys the hash laws, on keys that do not match each other', () => {
  checkHandler(() => tie({}, HashRegex), { keys: ['A', 'B', '1', '2', '__proto__', 'then', 'é'], ordered: true });
});

test('an exact key wins, and otherwise the first key that matches', () => {
  const h = filled();
  expect([h.key, h['^k'], h[2], h['y\\z'], h['a('], h.none]).toEqual(['one', 'two', 'two', 'one', 'open', undefined]);
  expect(['^s' in h, 'none' in h]).toEqual([true, false]);
});

test('a pattern skips the exact match, and carries no lastIndex', () => {
  const h = filled();
  const global = /key/g;
  expect([h[ref(qr`key`)], h[ref(global)], global.lastIndex]).toEqual(['two', 'two', 0]);
  expect(tied(h).fetch_all(global)).toEqual(['two', 'one']);
});

test('fetch_all is FETCH in list context', () => {
  const h = tied(filled());
  expect([h.fetch_all('k'), h.fetch_all('key'), h.fetch_all('none')]).toEqual([['two', 'one'], ['one'], []]);
});

test('delete removes an exact key alone, or else every key that matches', () => {
  const h = filled();
  expect([del(h, 'key'), keys(h)]).toEqual(['one', ['key2', 'stuff', 'a(']]);
  expect([del(h, '^[ks]'), keys(h)]).toEqual(['two', ['a(']]);
});

test('a deleted key does not come up in each, though it matches another', () => {
  const h = filled();
  each(h);
  each(h);
  h.stuffing = 1;
  delete h.stuff;
  expect(each(h)[0]).toBe('a(');
});

test('a lookup leaves lastMatch alone', () => {
  match('x', /(x)/);
  expect([filled()['(k)'], lastMatch[1]]).toEqual(['two', 'x']);
});

test('a bad pattern, and a pattern as a key to store, are errors', () => {
  const h = filled();
  expect(() => h['b(']).toThrow(expect.objectContaining({ code: 'ERR_REGEXP_SYNTAX' }));
  expect(() => (h[ref(/a/)] = 1)).toThrow(expect.objectContaining({ code: 'ERR_BAD_KEY' }));
});

test('a RegExp with no ref draws a warning', () => {
  const emitWarning = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  expect(filled()[/^k/]).toBeUndefined();
  expect(emitWarning).toHaveBeenCalledWith(expect.stringContaining('h[ref(/^k/)]'), expect.anything());
});

test('FOLD gives the key that a query finds, and warns of nothing', () => {
  const table = tied(assign(tie({}, HashRegex), { key1: 1, key: 2 }));
  expect(['key', '^k', /1$/, '/^z/'].map((query) => table.FOLD(query))).toEqual(['key', 'key1', 'key1', '/^z/']);
});
