import { inspect } from 'node:util';
import { bytesInUse, failure, isCollected } from '@perltie/harness';
import { del, each, keys, tie, tied } from '@perltie/core';
import { estimate_size, LRU } from '@perltie/lru';
import { checkHandler } from '@perltie/testing';
import fc from 'fast-check';

const order = (h) => keys(h).join('');

function holding(letters, ...args) {
  const h = tie({}, LRU, ...args);
  for (const letter of letters) h[letter] = letter;
  return h;
}

test('it obeys the hash laws', () => {
  checkHandler(() => tie({}, LRU));
  checkHandler(() => tie({}, LRU, 3), { forgets: true });
  checkHandler(() => tie({}, LRU, '400b'), { forgets: true });
});

test('it agrees with a model, whatever the limit is changed to', () => {
  const key = fc.constantFrom(...'abcdefghijklmn');
  const step = fc.oneof(
    fc.tuple(fc.constantFrom('set', 'set', 'set', 'get', 'has', 'del'), key, fc.nat(9)),
    fc.tuple(fc.constant('set'), key, fc.nat(9)),
    fc.tuple(fc.constant('limit'), fc.constantFrom(0, 1, 3, 12, '8b', '30b')),
  );
  fc.assert(
    fc.property(fc.boolean(), fc.array(step, { size: 'large' }), (listens, steps) => {
      const [evicted, expected] = [[], []];
      const h = tie({}, LRU, 9, {
        size_of: (_, size) => size,
        on_evict: listens ? (gone) => evicted.push(gone) : undefined,
      });
      let [model, limit] = [[], 9];
      const over = (list) =>
        typeof limit === 'number'
          ? list.length > limit
          : list.reduce((sum, [, size]) => sum + size, 0) > parseInt(limit);
      for (const [operation, name, value] of steps) {
        const found = model.find(([held]) => held === name);
        const others = model.filter((entry) => entry !== found);
        if (operation === 'limit') limit = tied(h).max_size(name);
        if (operation === 'has') expect(name in h).toBe(found !== undefined);
        if (operation === 'get') expect(h[name]).toBe(found?.[1]);
        if (operation === 'get' && found) model = [found, ...others];
        if (operation === 'del') expect(del(h, name)).toBe(found?.[1]);
        if (operation === 'del' || operation === 'set') model = others;
        if (operation === 'set') h[name] = value;
        if (operation === 'set' && over([[name, value]])) expected.push(name);
        else if (operation === 'set') model.unshift([name, value]);
        while (over(model)) expected.push(model.pop()[0]);
        expect(order(h)).toBe(model.map(([held]) => held).join(''));
      }
      expect(evicted).toEqual(listens ? expected : []);
    }),
  );
});

test('the default is 500, which a subclass can change, and 0 is off', () => {
  class Small extends LRU {
    static DEFAULT_MAX_SIZE = 2;
  }
  expect([new LRU().max_size(), new Small().max_size(), new LRU('20').max_size()]).toEqual([500, 2, 20]);
  expect(tied(holding('ab', 0)).curr_size()).toBe(0);
});

test('a huge limit allocates nothing ahead', () => {
  const before = bytesInUse();
  const h = holding('abc', 1e9);
  expect(bytesInUse() - before).toBeLessThan(1e6);
  expect(order(h)).toBe('cba');
});

test('a deleted value is let go', async () => {
  const h = holding('');
  h.a = {};
  expect(await isCollected(() => del(h, 'a'))).toBe(true);
});

test('it counts hits and misses, and looking is neither', () => {
  const h = holding('abc');
  expect([h.a, h.z, h.y, 'b' in h, inspect(h)]).toEqual([
    'a',
    undefined,
    undefined,
    true,
    "LRU { a: 'a', c: 'c', b: 'b' }",
  ]);
  expect([tied(h).hits(), tied(h).misses(), order(h)]).toEqual([1, 2, 'acb']);
});

test('reading every key inside a loop over the keys ends', () => {
  const h = holding('abc');
  const seen = [];
  for (const key in h) seen.push(h[key]);
  for (let pair; (pair = each(h)); seen.push(pair[0])) Object.values(h);
  expect(seen.sort().join('')).toBe('aabbcc');
});

describe('a limit by memory', () => {
  test('keeps within the estimate', () => {
    const h = tie({}, LRU, '1k');
    for (const key of 'abcd') h[key] = 'x'.repeat(100);
    expect([order(h), tied(h).curr_bytes(), tied(h).max_size()]).toEqual(['dcb', 3 * (64 + 18 + 216), '1k']);
  });

  test('turns away an entry larger than the whole, with its old value, and keeps the rest', () => {
    const h = holding('ab', '1K');
    h.a = 'x'.repeat(1000);
    expect(order(h)).toBe('b');
  });

  test('the estimate follows contents, once, and runs no getter', () => {
    const cyclic = { n: 1 };
    cyclic.self = cyclic;
    const lazy = Object.defineProperty({}, 'x', { enumerable: true, get: () => JSON.parse('{') });
    const values = [1, 'ab', new Uint8Array(100), [1, 2], new Map([[1, 2]]), cyclic, lazy, holding('a')];
    expect(values.map((value) => estimate_size(0, value) - 72)).toEqual([8, 20, 116, 32, 32, 74, 42, 52]);
  });
});

describe('callbacks', () => {
  test('an on_evict that throws is still told of every entry, and the cache is sound', () => {
    const on_evict = jest.fn(JSON.parse);
    const h = holding('abc', 3, { on_evict });
    expect(() => tied(h).max_size(1)).toThrow(SyntaxError);
    expect(() => (h.d = 1)).toThrow(SyntaxError);
    expect([on_evict.mock.calls.join('|'), order(h)]).toEqual(['a,a|b,b|c,c', 'd']);
  });

  test('on_evict may use the cache', () => {
    const h = tie({}, LRU, 2, { on_evict: (key) => key === 'a' && (h.rescued = h.c) });
    Object.assign(h, { a: 1, b: 2, c: 3 });
    expect(inspect(h)).toBe('LRU { rescued: 3, c: 3 }');
  });

  test('a size_of that throws, or gives no size, changes nothing', () => {
    const h = holding('1', 5, { size_of: (_, value) => JSON.parse(value) });
    tied(h).max_size('1k');
    expect(() => (h[1] = '{')).toThrow(SyntaxError);
    expect(() => (h[1] = '-1')).toThrow(failure('ERR_BAD_SIZE', 'got -1 for "1"'));
    expect([h[1], tied(h).curr_bytes()]).toEqual(['1', 1]);
  });
});

test.each([-1, 1.5, NaN, '400q', '', null, {}])('%j is not a size', (size) => {
  const message = "LRU: max_size must be a whole number of 0 or more, or a size such as '400k'; got ";
  expect(() => tie({}, LRU, size)).toThrow(failure('ERR_BAD_OPTION', message));
  const h = holding('ab');
  expect(() => tied(h).max_size(size)).toThrow(message);
  expect(order(h)).toBe('ba');
});

test('a mistyped option is named', () => {
  expect(() => tie({}, LRU, 1, { onEvict() {} })).toThrow(
    failure('ERR_UNKNOWN_OPTION', '"onEvict"; it takes on_evict'),
  );
});
