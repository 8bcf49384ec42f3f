import { Lower, Preserve } from '@perltie/case';
import { Checked } from '@perltie/checked';
import { clear, keys, scalar, tie, tied } from '@perltie/core';
import { Expire } from '@perltie/expire';
import { useFakeClock } from '@perltie/harness';
import { Indexed, IxHash } from '@perltie/indexed';
import { Beneath, Countdown } from '@perltie/kit';
import { ExpireLRU, LRU, LRUExpires } from '@perltie/lru';
import { TieMemoize } from '@perltie/memoize';
import { MapHash, StdHash } from '@perltie/std-hash';
import { TimeoutHash } from '@perltie/timeout';
import fc from 'fast-check';
import * as z from 'zod';

useFakeClock();

test('Countdown gives each key once, when its deadline has come, over spans of any size', () => {
  const span = fc.tuple(fc.nat(9), fc.nat(36)).map(([digit, bits]) => digit * 2 ** bits);
  const step = fc.tuple(fc.nat(5), fc.oneof(span, fc.constantFrom(-1, 0.5, Infinity, undefined)), fc.option(span));
  const property = fc.property(fc.integer(), fc.array(step), (now, steps) => {
    const model = new Map();
    const countdown = new Countdown([]);
    for (const [key, lifetime, wait] of steps) {
      for (const one of [model, countdown]) {
        if (lifetime === undefined) one.delete(key);
        else one.set(key, now + lifetime);
      }
      if (wait === null) continue;
      now += wait;
      const due = [...model.keys()].filter((name) => model.get(name) <= now && model.delete(name));
      expect([countdown.takeDue(now).sort(), countdown.size]).toEqual([due.sort(), model.size]);
    }
  });
  fc.assert(property, { numRuns: 500 });
});

test('a key costs Countdown no more steps among ten times as many', () => {
  const stepsPerKey = (size) => {
    const countdown = new Countdown([]);
    const placings = jest.spyOn(Math, 'clz32');
    for (let key = 0; key < size * 3; key++) {
      const now = Math.floor((key * 100) / size);
      countdown.set(key, now + 1 + ((key * 37) % 200));
      countdown.count(now);
    }
    const steps = placings.mock.calls.length;
    placings.mockRestore();
    return steps / size;
  };
  expect(stepsPerKey(5000)).toBeLessThan(stepsPerKey(500) * 1.1);
});

const LAYERS = {
  Expire: (TIE) => tie({}, Expire, { LIFETIME: 0.05, TIE }),
  'sliding Expire': (TIE) => tie({}, Expire, { LIFETIME: 0.05, NUM_USES: 4, SLIDING: true, on_expire() {}, TIE }),
  TimeoutHash: (TIE) => tie({}, TimeoutHash, { EXPIRES: '+0.05s', POLICY: 'gone', TIE }),
  ExpireLRU: (TIE) => tie({}, ExpireLRU, { CACHESIZE: 99, TIE: [Expire, { LIFETIME: 0.05, TIE }] }),
};

const HASHES = {
  StdHash: [StdHash],
  Lower: [Lower],
  Preserve: [Preserve],
  Indexed: [Indexed],
  IxHash: [IxHash],
  LRU: [LRU, 4],
  'LRU with on_evict': [LRU, 4, { on_evict() {} }],
  LRUExpires: [LRUExpires, { EXPIRES: 0.03 }],
  Expire: [Expire, { LIFETIME: 0.03 }],
  TieMemoize: [TieMemoize, (key) => (key < 'c' ? 1 : undefined)],
  Checked: [Checked, z.record(z.string(), z.number())],
  'ExpireLRU over Lower': [ExpireLRU, { CACHESIZE: 4, TIE: [Lower] }],
};

const ACTS = {
  store: (h, key) => (h[key] = 1),
  fetch: (h, key) => h[key],
  exists: (h, key) => key in h,
  delete: (h, key) => delete h[key],
  clear: (h, key) => key === 'a' && clear(h),
  count: (h) => expect(keys(h).length).toBe(scalar(h)),
};

describe.each(Object.keys(LAYERS))('%s', (layer) => {
  describe.each(Object.keys(HASHES))('over a new %s', (hash) => {
    test('counts what it lists, even if the clock is set back', () => {
      const step = fc.tuple(
        fc.constantFrom('store', 'store', 'count', ...Object.keys(ACTS)),
        fc.constantFrom(...'aAbBcdef'),
        fc.integer({ min: -10, max: 25 }),
      );
      const property = fc.property(fc.array(step, { minLength: 40, maxLength: 60 }), (steps) => {
        const h = LAYERS[layer](HASHES[hash]);
        for (const [act, key, wait] of steps) {
          jest.setSystemTime(Date.now() + wait);
          ACTS[act](h, key);
        }
      });
      fc.assert(property, { numRuns: 12 });
    });

    test('counts under steady expiry without listing each time', () => {
      const h = LAYERS[layer](HASHES[hash]);
      const listing = jest.spyOn(Beneath.prototype, 'keys');
      for (let key = 0; key < 300; key++) {
        jest.setSystemTime(Date.now() + 1);
        h[`k${key}`] = scalar(h);
      }
      const listed = listing.mock.results.flatMap(({ value }) => value);
      listing.mockRestore();
      expect(listed.length).toBeLessThan(8 * 300);
    });
  });

  test('does not count what others keep in the hash beneath', () => {
    const shared = new Map();
    class View extends StdHash {
      storage = shared;
      KEYS() {
        return [...shared.keys()];
      }
    }
    const handler = new StdHash();
    class Singleton extends StdHash {
      static TIEHASH = () => handler;
    }
    const specs = [[MapHash, shared], [View], [handler], [Singleton], [Indexed, 'other', 1]];
    const hashes = specs.map((TIE) => Object.assign(LAYERS[layer](TIE), { mine: 1 }));
    shared.set('other', 1);
    handler.STORE('other', 1);
    expect(hashes.map(scalar)).toEqual([1, 1, 1, 1, 1]);
  });
});

test('purge still tells of the entries that counting has dropped', () => {
  const h = Object.assign(LAYERS.Expire([StdHash]), { a: 1, b: 2 });
  jest.setSystemTime(Date.now() + 50);
  expect([scalar(h), tied(h).purge(), tied(h).purge()]).toEqual([0, 2, 0]);
});
