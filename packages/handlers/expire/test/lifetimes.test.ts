import { inspect } from 'node:util';
import { assign, clear, del, each, keys, peek, scalar, set, tie, tied } from '@perltie/core';
import { Expire } from '@perltie/expire';
import { failure, isCollected, sleep, timedSteps, useFakeClock } from '@perltie/harness';
import { Countdown } from '@perltie/kit';
import { LRU, LRUExpires } from '@perltie/lru';
import { StdHash } from '@perltie/std-hash';
import fc from 'fast-check';

// No step of these tests falls on a deadline, where LRUExpires lasts a millisecond longer.
const LIFETIME = 2.1;

describe.each([
  ['Expire', (options) => tie({}, Expire, { LIFETIME, ...options })],
  ['Expire over a hash', (options) => tie({}, Expire, { LIFETIME, HASH: new StdHash(), ...options })],
  [
    'Expire over callbacks',
    (options) => tie({}, Expire, { LIFETIME, HASH: new LRU(9, { on_evict() {} }), ...options }),
  ],
  ['LRUExpires', (options) => tie({}, LRUExpires, { EXPIRES: LIFETIME, ...options })],
])('%s', (_, make) => {
  useFakeClock();

  test('set, time_left, SLIDING, on_expire and the count agree with a model', () => {
    const property = fc.property(fc.boolean(), timedSteps, (SLIDING, steps) => {
      const [model, told, expired] = [new Map(), [], []];
      const h = make({ SLIDING, on_expire: (key, value) => told.push(`${key} ${value}`) });
      for (const [seconds, [operation, key, value]] of steps) {
        sleep(seconds);
        for (const [name, entry] of model) {
          if (Date.now() > entry.since + entry.life * 1000 && model.delete(name))
            expired.push(`${name} ${entry.value}`);
        }
        const entry = model.get(key);
        const own = [undefined, 0.6, 5.1, Infinity][value % 4];
        if (operation === 'set') {
          tied(h).set(key, value, own);
          model.set(key, { value, since: Date.now(), life: own ?? LIFETIME });
        }
        if (operation === 'get') expect(h[key]).toBe(entry?.value);
        if (operation === 'get' && entry && SLIDING) entry.since = Date.now();
        if (operation === 'has') expect(key in h).toBe(!!entry);
        if (operation === 'del') expect([del(h, key), model.delete(key)]).toEqual([entry?.value, !!entry]);
        if (operation === 'purge') tied(h).purge();
        const now = model.get(key);
        const left = now && (now.since + now.life * 1000 - Date.now()) / 1000;
        expect([scalar(h), tied(h).time_left(key)]).toEqual([model.size, left]);
      }
      clear(h);
      expect(told.sort()).toEqual(expired.sort());
    });
    fc.assert(property, { numRuns: 25 });
  });

  test('looking renews nothing, and drops nothing', () => {
    const on_expire = jest.fn();
    const h = assign(make({ SLIDING: true, on_expire }), { a: 1 });
    for (let second = 0; second < 3; second++) {
      sleep(1);
      for (const look of [inspect, Object.keys, scalar]) look(h);
      peek(h, 'a');
    }
    expect(on_expire).not.toHaveBeenCalled();
    expect([tied(h).purge(), on_expire.mock.calls]).toEqual([1, [['a', 1]]]);
  });

  test('on_expire may use the hash, and hears of every entry even if it throws', () => {
    const h = make({
      on_expire(key, value) {
        h[`old ${key}`] = value;
        throw new Error(key);
      },
    });
    assign(h, { a: 1, b: 2 });
    sleep(3);
    expect(() => tied(h).purge()).toThrow(/^[ab]$/);
    expect(keys(h).sort()).toEqual(['old a', 'old b']);
  });

  test('set refuses a missing value or a bad lifetime, and takes a number as a key', () => {
    const h = make({});
    tied(h).set(1, 'one');
    expect(() => tied(h).set(1)).toThrow(failure('ERR_BAD_ARGUMENT', 'a key and a value'));
    expect(() => tied(h).set(1, 'x', '1h')).toThrow(failure('ERR_BAD_OPTION', 'seconds must be'));
    expect([h[1], tied(h).time_left(1)]).toEqual(['one', LIFETIME]);
  });

  test('the count follows a clock that is set back', () => {
    const h = assign(make({}), { a: 1 });
    tied(h).set('b', 2, 0.6);
    sleep(3);
    expect(scalar(h)).toBe(0);
    jest.setSystemTime(1500);
    expect([scalar(h), keys(h)]).toEqual([1, ['a']]);
  });
});

describe('growth', () => {
  useFakeClock();

  test.each([
    ['Expire', () => tie({}, Expire, { LIFETIME: 0.5 })],
    ['LRUExpires', () => tie({}, LRUExpires, { EXPIRES: 0.5, ENTRIES: 600 })],
  ])('counting %s under steady expiry takes a few steps a write', (_, make) => {
    const h = make();
    const steps = ['set', 'delete'].map((method) => jest.spyOn(Countdown.prototype, method));
    const listing = jest.spyOn(tied(h).constructor.prototype, 'KEYS');
    for (let now = 0; now < 2000; now++) {
      jest.setSystemTime(now);
      h[`k${now}`] = scalar(h);
    }
    expect(scalar(h)).toBeLessThanOrEqual(501);
    expect(listing).not.toHaveBeenCalled();
    expect(steps[0].mock.calls.length + steps[1].mock.calls.length).toBeLessThan(4 * 2000);
  });

  test('long lifetimes among short ones neither stop the sweeps nor make each write pay for one', () => {
    let looks = 0;
    class Counting extends StdHash {
      FETCH(key) {
        looks++;
        return super.FETCH(key);
      }
    }
    const HASH = tie({}, Counting);
    const h = tie({}, Expire, { LIFETIME: 0.002, HASH });
    for (let key = 0; key < 200; key++) tied(h).set(`long ${key}`, 1, 1e6);
    for (let now = 0; now < 2000; now++) {
      jest.setSystemTime(now);
      h[now] = 1;
    }
    expect([scalar(HASH) < 500, looks < 10 * 2000]).toEqual([true, true]);
  });
});

test.each([
  ['a delete', (h, key) => del(h, key)],
  ['a clear', (h) => clear(h)],
])('after %s, a loop that was left half done keeps no key alive', async (_, drop) => {
  const h = tie({}, Expire, { LIFETIME: 99 });
  const use = () => {
    const key = {};
    for (const one of [{}, {}, key]) set(h, one, 1);
    for (const step of [each, each, keys]) step(h);
    drop(h, key);
    return key;
  };
  expect(await isCollected(use)).toBe(true);
  expect(scalar(h)).toBeLessThan(3);
});
