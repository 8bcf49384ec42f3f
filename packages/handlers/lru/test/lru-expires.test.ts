import { inspect } from 'node:util';
import { failure, sleep, timedSteps, useFakeClock } from '@perltie/harness';
import { del, keys, scalar, tie, tied } from '@perltie/core';
import { LRUExpires } from '@perltie/lru';
import { checkHandler } from '@perltie/testing';
import fc from 'fast-check';

useFakeClock();

test('it obeys the hash laws', () => {
  checkHandler(() => tie({}, LRUExpires));
  checkHandler(() => tie({}, LRUExpires, { ENTRIES: 3 }), { forgets: true });
});

test('it agrees with a model while the clock moves', () => {
  fc.assert(
    fc.property(fc.constantFrom(0, 0.5, 2), fc.nat(4), timedSteps, (EXPIRES, ENTRIES, steps) => {
      const h = tie({}, LRUExpires, { EXPIRES, ENTRIES });
      const time = () => (EXPIRES === 0.5 ? Date.now() / 1000 : Math.floor(Date.now() / 1000));
      const isLive = (entry) => entry !== undefined && time() <= entry.stored + EXPIRES;
      let model = [];
      for (const [seconds, [operation, key, value]] of steps) {
        sleep(seconds);
        const found = model.find((entry) => entry.key === key);
        const others = model.filter((entry) => entry !== found);
        const expected = isLive(found) ? found.value : undefined;
        if (operation === 'get') expect(h[key]).toBe(expected);
        if (operation === 'has') expect(key in h).toBe(isLive(found));
        if (operation === 'del') expect(del(h, key)).toBe(expected);
        if (operation === 'set') h[key] = value;
        if (operation === 'purge') expect(tied(h).purge()).toBe(model.filter((entry) => !isLive(entry)).length);
        const promoted = found ? [found, ...others] : model;
        const stored = [{ key, value, stored: time() }, ...others].slice(0, ENTRIES);
        model = { get: promoted, has: promoted, del: others, set: stored, purge: model.filter(isLive), list: model }[
          operation
        ];
        const live = model.filter(isLive).map((entry) => entry.key);
        expect([Object.keys(h), scalar(h), tied(h).FIRSTKEY(), tied(h).lru_size()]).toEqual([
          live,
          live.length,
          live[0],
          model.length,
        ]);
      }
    }),
  );
});

test('by default it keeps 100 entries, each through the last second of an hour', () => {
  const h = tie({}, LRUExpires);
  for (let key = 0; key <= 100; key++) h[key] = key;
  sleep(3600.999);
  expect([h[0], h[1]]).toEqual([undefined, 1]);
  sleep(0.001);
  expect([h[1], tied(h).lru_size()]).toEqual([undefined, 100]);
});

test('logging changes no order', () => {
  const h = Object.assign(tie({}, LRUExpires), { a: 1, b: 2 });
  expect([inspect(h), keys(h)]).toEqual(['LRUExpires { b: 2, a: 1 }', ['b', 'a']]);
});

test('a mistyped option is named', () => {
  expect(() => tie({}, LRUExpires, { EXPIRE: 1 })).toThrow(
    failure('ERR_UNKNOWN_OPTION', 'LRUExpires: unknown option "EXPIRE"'),
  );
});
