import { inspect } from 'node:util';
import { failure } from '@perltie/harness';
import { keys, scalar, tie, tied, untie } from '@perltie/core';
import { LRU } from '@perltie/lru';
import { StdHash } from '@perltie/std-hash';
import { checkHandler, Traced } from '@perltie/testing';

function traced(...spec) {
  const calls = [];
  return { calls, h: tie({}, Traced, (call) => calls.push(call), ...spec) };
}

test('it reports each call with its arguments and result', () => {
  const { h, calls } = traced(StdHash);
  h.a = 1;
  expect([h.a, keys(h)]).toEqual([1, ['a']]);
  expect(calls).toEqual([
    { method: 'STORE', args: ['a', 1], result: undefined },
    { method: 'FETCH', args: ['a'], result: 1 },
    { method: 'KEYS', args: [], result: ['a'] },
  ]);
});

test('a traced handler obeys the same laws', () => {
  checkHandler(() => traced(StdHash).h, { ordered: true });
});

test('it reports an error, and lets it through', () => {
  const { h, calls } = traced({ FETCH: JSON.parse });
  expect(() => h['{']).toThrow(SyntaxError);
  expect(calls).toEqual([{ method: 'FETCH', args: ['{'], error: expect.any(SyntaxError) }]);
});

test('it lacks what the handler lacks, and says so in the handler’s name', () => {
  class Sparse {
    FIRSTKEY() {}
    DESTROY() {}
  }
  const { h, calls } = traced(Sparse);
  expect(scalar(h)).toBe(0);
  expect(() => h.a).toThrow(failure('ERR_MISSING_METHOD', 'Sparse does not define FETCH'));
  untie(h);
  expect(calls.map(({ method }) => method)).toEqual(['FIRSTKEY', 'DESTROY']);
});

test('it offers no shortcut that the handler has outgrown', () => {
  class Custom extends StdHash {
    FIRSTKEY() {
      return 'only';
    }
  }
  expect(keys(traced(Custom).h)).toEqual(['only']);
});

test('the handler’s own methods still work, and logging still changes nothing', () => {
  const { h, calls } = traced(LRU, 5);
  Object.assign(h, { a: 1, b: 2, c: 3 });
  tied(h).max_size(2);
  expect(calls.at(-1)).toEqual({ method: 'max_size', args: [2], result: 2 });
  expect([inspect(h), keys(h)]).toEqual(['LRU { c: 3, b: 2 }', ['c', 'b']]);
  expect(tied(h).traced).toBeInstanceOf(LRU);
});

test('the listener must be a function', () => {
  expect(() => tie({}, Traced, undefined, StdHash)).toThrow(failure('ERR_BAD_ARGUMENT', 'listener'));
});
