import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { bytesInUse, failure, sleep, timedSteps, useFakeClock } from '@perltie/harness';
import { copy, del, keys, scalar, tie, tied, untie } from '@perltie/core';
import { Expire } from '@perltie/expire';
import { LRU } from '@perltie/lru';
import { StdHash } from '@perltie/std-hash';
import { checkHandler } from '@perltie/testing';
import fc from 'fast-check';

useFakeClock();

describe.each([
  ['in memory', {}],
  ['over StdHash', { TIE: [StdHash] }],
  ['over another Expire', { TIE: [Expire] }],
])('%s', (_, layering) => {
  test('it obeys the hash laws', () => {
    checkHandler(() => tie({}, Expire, { LIFETIME: 5, ...layering }), { ordered: true });
    checkHandler(() => tie({}, Expire, { NUM_USES: 3, ...layering }), { forgets: true });
  });

  test('it agrees with a model while the clock moves', () => {
    fc.assert(
      fc.property(fc.constantFrom(0, 0.5, 3), fc.nat(3), timedSteps, (LIFETIME, NUM_USES, steps) => {
        const h = tie({}, Expire, { LIFETIME, NUM_USES, ...layering });
        const model = new Map();
        const expire = () => {
          for (const [key, { stored, used }] of model) {
            if ((LIFETIME && Date.now() - stored >= LIFETIME * 1000) || used === NUM_USES) model.delete(key);
          }
        };
        for (const [seconds, [operation, key, value]] of steps) {
          sleep(seconds);
          expire();
          const entry = model.get(key);
          if (operation === 'set') model.set(key, { value: (h[key] = value), stored: Date.now(), used: 1 });
          if (operation === 'get') expect(h[key]).toBe(entry?.value);
          if (operation === 'get' && entry) entry.used++;
          if (operation === 'has') expect(key in h).toBe(model.has(key));
          if (operation === 'del') expect([del(h, key), model.delete(key)]).toEqual([entry?.value, !!entry]);
          if (operation === 'purge') tied(h).purge();
          expire();
          if (operation === 'list') expect([tied(h).FIRSTKEY(), scalar(h)]).toEqual([[...model.keys()][0], model.size]);
          expect(keys(h)).toEqual([...model.keys()]);
        }
      }),
    );
  });

  test('logging spends no use', () => {
    const h = Object.assign(tie({}, Expire, { NUM_USES: 2, ...layering }), { a: 1 });
    expect([inspect(h), inspect(h), h.a, h.a]).toEqual(['Expire { a: 1 }', 'Expire { a: 1 }', 1, undefined]);
  });
});

test('there is no limit of 65,535 uses', () => {
  const h = Object.assign(tie({}, Expire, { NUM_USES: 70_000 }), { a: 1 });
  let reads = 0;
  while (h.a) reads++;
  expect(reads).toBe(69_999);
});

test('a million one-second entries, never read again, do not pile up', () => {
  const h = tie({}, Expire, { LIFETIME: 1 });
  const before = bytesInUse();
  let now = 0;
  Date.now = () => now;
  for (; now < 1e6; now++) h[`key${now}`] = now;
  expect(bytesInUse() - before).toBeLessThan(40e6);
  expect(scalar(h)).toBe(999);
});

test('writes sweep the hash beneath, purge does so at once, and neither touches what is not theirs', () => {
  const HASH = { other: 'data' };
  const h = tie({}, Expire, { LIFETIME: 1, HASH });
  h.a = 1;
  sleep(1);
  h.b = 2;
  expect([keys(HASH), keys(h), h.other]).toEqual([['other', 'b'], ['b'], undefined]);
  sleep(1);
  expect([tied(h).purge(), HASH]).toEqual([1, { other: 'data' }]);
});

test('over an LRU, a read counts as a use of that, and exists does not', () => {
  const h = Object.assign(tie({}, Expire, { LIFETIME: 9, TIE: [LRU, 2] }), { a: 1, b: 2 });
  expect([h.a, 'b' in h]).toEqual([1, true]);
  h.c = 3;
  expect(keys(h)).toEqual(['c', 'a']);
});

test('untie ends the tie beneath', () => {
  const DESTROY = jest.fn();
  untie(tie({}, Expire, { TIE: [{ DESTROY }] }));
  expect(DESTROY).toHaveBeenCalledTimes(1);
});

test('entries stored in format 1 open, and a newer format is refused unharmed', () => {
  const HASH = JSON.parse(readFileSync(join(__dirname, 'format-1.json'), 'utf8'));
  const h = tie({}, Expire, { HASH });
  sleep(2);
  expect([copy(h), copy(h)]).toEqual([
    { lasting: 'a', timed: 'b', counted: 'd' },
    { lasting: 'a', timed: 'b' },
  ]);
  HASH.lasting.lease = 2;
  expect(() => (h.lasting = 1)).toThrow(failure('ERR_FORMAT_VERSION', '"lasting" is in expiry format 2'));
  expect(HASH.lasting.value).toBe('a');
});

test.each([
  [{ lease: 12, uses: 'office' }],
  [{ lease: 1, uses: 3 }],
  [{ lease: 1, uses: 3, expires: 2030, tenant: 'shop' }],
  [{ lease: 1, uses: null, expires: 'in May', value: 900 }],
])('%j in the hash beneath is someone else’s', (flat) => {
  const HASH = { flat };
  const h = Object.assign(tie({}, Expire, { LIFETIME: 60, HASH }), { api: 'x' });
  expect([Object.keys(h), h.flat, tied(h).purge()]).toEqual([['api'], undefined, 0]);
  tied(h).CLEAR();
  expect(HASH).toEqual({ flat });
});

test.each([
  [{ LIFTIME: 1 }, 'unknown option "LIFTIME"'],
  [{ LIFETIME: '1h' }, 'LIFETIME must be a number of seconds'],
  [{ NUM_USES: 1.5 }, 'NUM_USES must be a whole number'],
  [{ HASH: {}, TIE: [StdHash] }, 'give HASH or TIE, not both'],
])('%j is refused', (options, text) => {
  expect(() => tie({}, Expire, options)).toThrow(`Expire: ${text}`);
});
