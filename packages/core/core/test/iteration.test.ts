import { inspect } from 'node:util';
import { failure } from '@perltie/harness';
import { each, keys, peek, scalar, tie } from '@perltie/core';
import { StdHash } from '@perltie/std-hash';
import { recorded } from './recorder';

const PAIRS = [...'abcd'].map((key, index) => [key, index]);

const kinds = {
  'a handler with one cursor': () => recorded(PAIRS).h,
  StdHash: () => Object.assign(tie({}, StdHash), Object.fromEntries(PAIRS)),
  'a plain object': () => Object.fromEntries(PAIRS),
};

function loop(h, body) {
  const seen = [];
  for (let pair; seen.length < 10 && (pair = each(h)); body(pair[0])) seen.push(pair[0]);
  return seen.join('');
}

describe.each(Object.entries(kinds))('each on %s', (_, make) => {
  test.each([Object.keys, inspect, JSON.stringify, scalar])('is not moved by %p', (look) => {
    const h = make();
    expect(loop(h, () => look(h))).toBe('abcd');
  });

  test('goes on when the current key is deleted, and the hash is listed too', () => {
    const h = make();
    expect(loop(h, (key) => delete h[key] && Object.keys(h))).toBe('abcd');
    expect(keys(h)).toEqual([]);
  });

  test('skips a key that was deleted ahead of it', () => {
    const h = make();
    expect(loop(h, () => Object.keys(h) && delete h.c)).toBe('abd');
  });

  test('starts again after keys, and after the end', () => {
    const h = make();
    each(h);
    keys(h);
    expect([loop(h, () => {}), loop(h, () => {})]).toEqual(['abcd', 'abcd']);
  });
});

test('only undefined and null end iteration', () => {
  const order = ['', 0, false];
  const h = tie({}, { FIRSTKEY: () => order[0], NEXTKEY: (last) => order[order.indexOf(last) + 1] ?? null });
  expect(keys(h)).toEqual(['', '0', 'false']);
});

test.each([keys, Object.keys, (h) => loop(h, () => {})])('a NEXTKEY that comes round is an error in %p', (list) => {
  const h = tie({}, { FETCH() {}, FIRSTKEY: () => 'a', NEXTKEY: (last) => (last === 'a' ? 'b' : 'a') });
  expect(() => list(h)).toThrow(failure('ERR_REPEATED_KEY', 'NEXTKEY gave the key "a" a second time'));
});

test('KEYS alone is enough to list and to loop', () => {
  const h = tie({}, { FETCH: (key) => key, KEYS: () => new Set(['x', 1]) });
  expect([keys(h), loop(h, () => {}), scalar(h)]).toEqual([['x', '1'], 'x1', 1]);
});

test('an inherited shortcut is not used once a subclass overrides what it stands for', () => {
  class Peeking extends StdHash {
    PEEK = () => 'peeked';
  }
  class Base extends StdHash {
    PEEK() {
      return 'peeked';
    }
  }
  class Custom extends Base {
    FETCH() {
      return 'fetched';
    }
    FIRSTKEY() {
      return 'only';
    }
    EXISTS(key) {
      return key === 'only';
    }
  }
  expect(peek(tie({}, Peeking), 'a')).toBe('peeked');
  expect(inspect(tie({}, Custom))).toBe("Custom { only: 'fetched' }");
  expect(Object.keys(tie({}, Custom))).toEqual(['only']);
});

test('a NEXTKEY that throws while the hash is being listed still throws in the each loop, at its place', () => {
  const h = tie(
    {},
    {
      FETCH: (key) => key,
      FIRSTKEY: () => 'a',
      NEXTKEY(last) {
        if (last === 'b') throw new Error('broken');
        return 'b';
      },
    },
  );
  expect(each(h)).toEqual(['a', 'a']);
  expect(() => Object.keys(h)).toThrow('broken');
  expect(each(h)).toEqual(['b', 'b']);
  expect(() => each(h)).toThrow('broken');
});
