import { spawnSync } from 'node:child_process';
import { inspect } from 'node:util';
import { failure, isCollected, sleep, timedSteps, useFakeClock } from '@perltie/harness';
import { copy, keys, tie, tied, untie } from '@perltie/core';
import { Expire } from '@perltie/expire';
import { ExpireLRU, LRU, LRUExpires } from '@perltie/lru';
import { memoize } from '@perltie/memoize';
import { StdHash } from '@perltie/std-hash';
import { checkHandler } from '@perltie/testing';
import fc from 'fast-check';

const over = (h, fn = String) => memoize(fn, { SCALAR_CACHE: ['HASH', h] });

test('it obeys the hash laws, in memory and over another handler', () => {
  checkHandler(() => tie({}, ExpireLRU, { CACHESIZE: 50 }));
  checkHandler(() => tie({}, ExpireLRU, { CACHESIZE: 50, TIE: [StdHash] }));
  checkHandler(() => tie({}, ExpireLRU, { CACHESIZE: 4, TUNECACHESIZE: 6, TIE: [LRU, 3] }), { forgets: true });
});

test('exists promotes, and logging does not', () => {
  const h = Object.assign(tie({}, ExpireLRU, { CACHESIZE: 3 }), { a: 1, b: 2, c: 3 });
  expect(['a' in h, inspect(h), Object.keys(h)]).toEqual([true, 'ExpireLRU { a: 1, c: 3, b: 2 }', ['a', 'c', 'b']]);
});

test('it takes up what the hash beneath holds, and keeps that within the limit', () => {
  const HASH = { a: 1, b: 2, c: 3 };
  const h = tie({}, ExpireLRU, { CACHESIZE: 2, HASH });
  expect(h.b).toBe(2);
  h.d = 4;
  expect([keys(h), HASH]).toEqual([['d', 'b'], { b: 2, d: 4 }]);
});

test.each([
  ['LRU', () => tie({}, LRU, 9)],
  ['LRUExpires', () => tie({}, LRUExpires)],
  ['ExpireLRU', () => tie({}, ExpireLRU, { CACHESIZE: 9 })],
  ['Expire over LRU', () => tie({}, Expire, { TIE: [LRU, 9] })],
])('taking up %s, it keeps the entries that were used last, in their order', (_, make) => {
  const HASH = Object.assign(make(), { a: 1, b: 2, c: 3 });
  expect([HASH.a, keys(tie({}, ExpireLRU, { CACHESIZE: 2, HASH }))]).toEqual([1, ['a', 'c']]);
});

test('a cache with no name is not kept alive by the reports', async () => {
  expect(await isCollected(() => new ExpireLRU({ CACHESIZE: 1 }))).toBe(true);
});

describe('over a hash that expires', () => {
  useFakeClock();

  test('it never gives what that hash has dropped', () => {
    fc.assert(
      fc.property(timedSteps, (steps) => {
        const h = tie({}, ExpireLRU, { CACHESIZE: 5, TIE: [Expire, { LIFETIME: 2 }] });
        const model = tie({}, Expire, { LIFETIME: 2 });
        for (const [seconds, [operation, key, value]] of steps) {
          sleep(seconds);
          if (operation === 'set') h[key] = model[key] = value;
          if (operation === 'del') for (const either of [h, model]) delete either[key];
          expect([key in h, copy(h)]).toEqual([key in model, copy(model)]);
        }
      }),
    );
  });
});

describe('tuning', () => {
  test('the figures are those of real caches of each size, with deletes among the calls', () => {
    const steps = fc.array(fc.tuple(fc.nat(9), fc.constantFrom(...'abcdefghi')), { size: 'large' });
    const run = (h, given) => {
      const fn = jest.fn();
      const memoized = over(h, fn);
      for (const [dice, key] of given) {
        if (dice === 0) delete h[key];
        else memoized(key);
      }
      return given.filter(([dice]) => dice > 0).length - fn.mock.calls.length;
    };
    fc.assert(
      fc.property(steps, (given) => {
        using tuned = tie({}, ExpireLRU, { CACHESIZE: 3, TUNECACHESIZE: 7 });
        const hits = run(tuned, given);
        const report = ExpireLRU.ShowStats();
        const real = [1, 2, 3, 4, 5, 6, 7].map((size) => run(tie({}, LRU, size), given));
        let total = 0;
        expect([...report.matchAll(/\d : (\d+)/g)].map(([, here]) => (total += Number(here)))).toEqual(real);
        expect(report).toContain(`Cache Hits: ${hits}\n`);
        expect(report).toContain(`Experimental Size: ${real[6] - hits}\n`);
      }),
    );
  });

  test('DumpCache lists the keys, and those that a larger cache would hold', () => {
    const h = tie({}, ExpireLRU, { CACHESIZE: 1, TUNECACHESIZE: 2, INSTANCE: 'f' });
    [...'abc'].forEach((key) => over(h)(key));
    expect(ExpireLRU.DumpCache('f')).toBe("f:\n    Cache Keys:\n        'c'\n    Test Cache Keys:\n        'b'\n");
    expect(() => tie({}, ExpireLRU, { CACHESIZE: 1, INSTANCE: 'f' })).toThrow(failure('ERR_BAD_OPTION', 'not in use'));
    untie(h);
    expect([ExpireLRU.DumpCache('f'), ExpireLRU.ShowStats(), tied(h)]).toEqual([
      'Instance f not found\n',
      '',
      undefined,
    ]);
  });

  test('the report is printed at exit, only if a cache is tuned', () => {
    const script = (options) => `
      const f = require('perltie/memoize').memoize(String, { TIE: [require('perltie/lru').ExpireLRU, ${options}] });
      for (const key of 'aaba') f(key);`;
    const { stderr } = spawnSync(process.execPath, ['-e', script("{ CACHESIZE: 1, TUNECACHESIZE: 2, INSTANCE: 'f' }")]);
    expect(String(stderr).replace(/^ +/gm, '').split('\n')).toEqual([
      ...['ExpireLRU Statistics:', '', 'ExpireLRU instantiation: f', 'Cache Size: 1', 'Experimental Cache Size: 2'],
      ...['Cache Hits: 1', 'Cache Misses: 3', 'Additional Cache Hits at Experimental Size: 1', 'Distribution : Hits'],
      ...['0 : 1', '----   -----', '1 : 1', ''],
    ]);
    expect(String(spawnSync(process.execPath, ['-e', script('{ CACHESIZE: 1 }')]).stderr)).toBe('');
  });
});

test.each([
  [undefined, 'CACHESIZE must be a whole number of 1 or more; got undefined'],
  [{ CACHESIZE: 5, TUNECACHESIZE: 2 }, 'TUNECACHESIZE must be at least CACHESIZE (5)'],
  [{ CACHESIZE: 5, CACHE_SIZE: 2 }, 'unknown option "CACHE_SIZE"'],
])('%j is refused', (options, text) => {
  expect(() => tie({}, ExpireLRU, options)).toThrow(`ExpireLRU: ${text}`);
});
