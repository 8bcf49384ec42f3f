import { assign, copy, each, hide, ref, tie, tied } from '@perltie/core';
import { StdHash } from '@perltie/std-hash';
import { checkHandler } from '@perltie/testing';

test('it obeys the hash laws, in insertion order', () => {
  checkHandler(() => tie({}, StdHash), { ordered: true });
});

test('objects are keys by identity', () => {
  checkHandler(() => tie({}, StdHash), { ordered: true, keys: [{}, {}, [], /a/, /a/, 'a'] });
});

test('a subclass sees every write, however it is made', () => {
  class Doubling extends StdHash {
    STORE(key, value) {
      super.STORE(key, value * 2);
    }
  }
  const h = assign(tie({}, Doubling), { a: 1 });
  Object.assign(h, { b: 2 });
  Object.defineProperty(h, 'c', { value: 3 });
  expect(copy(h)).toEqual({ a: 2, b: 4, c: 6 });
});

test('a loop that deletes each key and stores it again ends', () => {
  const h = assign(tie({}, StdHash), { a: 1, b: 2, c: 3 });
  const seen = [];
  for (let pair; (pair = each(h)); h[pair[0]] = 0) if (delete h[pair[0]]) seen.push(pair[0]);
  expect(seen).toEqual(['a', 'b', 'c']);
});

test.each([
  ['the handler', (h) => tied(h)],
  ['the class', () => StdHash.prototype],
])('a method that is replaced on %s is called, in hashes tied before and after', (_, owner) => {
  const before = tie({}, StdHash);
  jest.spyOn(owner(before), 'FETCH').mockReturnValue('replaced');
  const STORE = jest.spyOn(owner(before), 'STORE');
  const after = tie({}, tied(before));
  before.a = after.a = 1;
  expect([before.a, after.a, STORE.mock.calls.length]).toEqual(['replaced', 'replaced', 2]);
});

test('hidden names and string forms apply to it, after a second tie too', () => {
  const h = tie(hide(tie({}, StdHash)), StdHash);
  h.then = 1;
  expect([h.then, hide(assign(tie({}, StdHash), { then: 1 })).then]).toEqual([undefined, undefined]);
  const byObject = tie({}, StdHash);
  byObject[ref({})] = 1;
  byObject[Object.keys(byObject)[0]]++;
  expect(Object.values(byObject)).toEqual([2]);
});
