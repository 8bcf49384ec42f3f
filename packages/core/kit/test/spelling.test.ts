import { Lower, Preserve, Upper } from '@perltie/case';
import { Checked } from '@perltie/checked';
import { accessTo, assign, clear, copy, del, hash, keys, scalar, tie, tied } from '@perltie/core';
import { Expire } from '@perltie/expire';
import { failure, sleep, useFakeClock } from '@perltie/harness';
import { Indexed, IxHash } from '@perltie/indexed';
import { Beneath } from '@perltie/kit';
import { ExpireLRU, LRU, LRUExpires } from '@perltie/lru';
import { TieMemoize } from '@perltie/memoize';
import { HashRegex, RegexpHash } from '@perltie/regexp-hash';
import { MapHash, StdHash } from '@perltie/std-hash';
import { SubHash } from '@perltie/sub-hash';
import { TimeoutHash } from '@perltie/timeout';
import fc from 'fast-check';
import * as z from 'zod';
import { LAYERS } from './layers';

useFakeClock();

/** A subclass that changes its keys, and does not say so. */
function silently(Base, fold = (key) => key) {
  class Silent extends Base {}
  for (const method of ['FETCH', 'STORE', 'EXISTS', 'HOLDS', 'DELETE', 'PEEK']) {
    if (!Base.prototype[method]) continue;
    Silent.prototype[method] = function (key, value) {
      return Base.prototype[method].call(this, fold(key), value);
    };
  }
  return Silent;
}

const upper = (key) => key.toUpperCase();

describe('FOLD', () => {
  test.each([
    ['a plain object', {}],
    ['hash()', hash()],
    ['a Map', new Map()],
    ['MapHash', new MapHash(new Map())],
    ...[StdHash, Indexed, IxHash, LRU, LRUExpires, HashRegex, RegexpHash].map((Class) => [Class.name, new Class()]),
    ...[TieMemoize, SubHash].map((Class) => [Class.name, new Class(String)]),
    ...Object.entries(LAYERS).map(([name, make]) => [name, make(undefined)]),
  ])('%s says that a key is spelled as it is', (_, place) => {
    expect(accessTo(place).spellingOf('Maße')).toBe('Maße');
  });

  test.each(Object.keys(LAYERS))('%s passes on what the hash beneath says, or that it does not', (name) => {
    const over = (Handler) => accessTo(LAYERS[name](tie({}, Handler))).spellingOf('Maße');
    expect([Lower, Upper, Preserve, silently(StdHash)].map(over)).toEqual(['maße', 'MASSE', 'maße', undefined]);
  });

  test('a subclass of Map, or a look-alike, is not taken to keep its keys as they are', () => {
    class Other extends Map {
      has(key) {
        return super.has(key.trim());
      }
    }
    expect([new Other(), new Headers()].map((map) => accessTo(map).spellingOf('a'))).toEqual([undefined, undefined]);
  });

  test('with it, a layer never lists the hash to find a spelling', () => {
    const h = tie({}, ExpireLRU, { CACHESIZE: 9, TIE: [Upper] });
    const listing = jest.spyOn(Beneath.prototype, 'keys');
    Object.assign(h, { maße: 1, MASSE: 2 });
    expect([h.Masse, del(h, 'masse'), listing.mock.calls.length]).toEqual([2, 2, 0]);
  });
});

describe.each([
  ['Upper', Upper],
  ['Preserve with no FOLD', silently(Preserve, upper)],
  ['a hash that lists the latest spelling, with no FOLD', silently(Preserve), (key) => key.toLowerCase()],
  ['a hash with no FOLD', silently(StdHash, upper)],
])('over %s', (_, Handler, fold = upper) => {
  const KEYS = ['maße', 'MASSE', 'Masse', 'größe', 'Größe', 'c++', 'C++', 'c#', 'C#'];
  const steps = fc.array(fc.tuple(fc.constantFrom('set', 'set', 'get', 'del', 'list'), fc.constantFrom(...KEYS)), {
    size: 'large',
  });

  /** Every value is the same, so that nothing can be learnt from them. */
  function agree(make, makeModel, order) {
    const OPERATIONS = {
      set: (h, key) => (h[key] = true),
      get: (h, key) => h[key],
      del,
      list: (h) => [order(keys(h).map(fold)), scalar(h)].join(),
    };
    const property = fc.property(steps, (given) => {
      let now = 0;
      Date.now = () => now;
      const answers = (h, spell) =>
        given.map(([operation, key], step) => ((now = step * 1000), OPERATIONS[operation](h, spell(key))));
      expect(answers(make(), String)).toEqual(answers(makeModel(), fold));
    });
    fc.assert(property, { numRuns: 20 });
  }

  test('ExpireLRU keeps the order of use', () => {
    const make = (TIE) => () => tie({}, ExpireLRU, { CACHESIZE: 3, TIE });
    agree(make([Handler]), make(undefined), (listed) => listed);
  });

  test('Expire keeps the terms of each entry, where it keeps them apart', () => {
    class Seeing extends Handler {
      SEES_VALUES = true;
    }
    const make = (TIE) => () => tie({}, Expire, { LIFETIME: 9, NUM_USES: 3, TIE });
    agree(make([Seeing]), make(undefined), (listed) => listed.sort());
  });

  test('TimeoutHash gives its POLICY for the keys that have expired', () => {
    const make = (TIE) => () => tie({}, TimeoutHash, { EXPIRES: '+9s', NUM_USES: 2, POLICY: 'gone', TIE });
    agree(make([Handler]), make(undefined), (listed) => listed.sort());
  });

  test('Checked applies the rules of a key under any spelling', () => {
    const schema = z.looseObject({ low: z.number(), high: z.number() });
    const h = assign(tie({}, Checked, schema, { TIE: [Handler] }), { low: 1, high: 1 });
    expect(() => (h.Low = 'text')).toThrow(failure('ERR_BAD_VALUE'));
    expect(() => delete h.HIGH).toThrow(failure('ERR_REQUIRED_KEY'));
    expect(copy(h)).toEqual({ low: 1, high: 1 });
  });

  test('Checked clears the keys that it stored in another case, and no others', () => {
    const HASH = assign(tie({}, Handler), { 7: 0 });
    clear(assign(tie({}, Checked, z.record(z.string().regex(/^[a-z]+$/), z.number()), { HASH }), { port: 1 }));
    expect(keys(HASH)).toEqual(['7']);
  });
});

describe('over a hash with no FOLD', () => {
  test('an entry that it has evicted comes back under another spelling, with new terms', () => {
    const h = tie({}, Expire, { LIFETIME: 5, TIE: [silently(LRU, upper), 1, { on_evict() {} }] });
    Object.assign(h, { ab: 1, other: 2 });
    sleep(4);
    h.Ab = 3;
    sleep(4);
    expect([tied(h).purge(), copy(h)]).toEqual([0, { AB: 3 }]);
  });

  test('that keeps its keys as they are, stores and reads do not each list it, and nothing is deleted', () => {
    const HASH = assign(tie({}, silently(StdHash)), { other: 0 });
    const h = tie({}, ExpireLRU, { CACHESIZE: 9999, HASH });
    const [listing, deleting] = ['keys', 'delete'].map((method) => jest.spyOn(Beneath.prototype, method));
    for (let key = 0; key < 1000; key++) h[key + 1] = h[key];
    HASH.late = 1;
    expect([h.late, scalar(h), deleting.mock.calls]).toEqual([1, 1002, []]);
    expect(listing.mock.calls.length).toBeLessThan(20);
  });

  test('a read by a new spelling leaves the entries in their order', () => {
    const HASH = tie({}, silently(IxHash, upper));
    const h = assign(tie({}, ExpireLRU, { CACHESIZE: 9, HASH }), { ab: 1, cd: 2, ef: 3 });
    expect([h.Cd, keys(h), Object.entries(HASH).join()]).toEqual([2, ['CD', 'EF', 'AB'], 'AB,1,CD,2,EF,3']);
  });

  test.each([
    ['renew', () => tie({}, silently(Expire, upper), { LIFETIME: 5 })],
    ['lose', () => Object.assign(new (silently(StdHash, upper))(), { PERSISTENT: true })],
    ['DELETE', () => Object.assign(new (silently(StdHash, upper))(), { DELETE: undefined })],
  ])('a spelling that cannot be found without harm is refused, and nothing changes: %s', (reason, make) => {
    const h = Object.assign(tie({}, ExpireLRU, { CACHESIZE: 9, HASH: make() }), { ab: 1, cd: 2 });
    expect(() => h.Ab).toThrow(failure('ERR_MISSING_METHOD', 'Silent must define FOLD'));
    expect(() => h.Ab).toThrow(reason);
    expect([h.ab, copy(h)]).toEqual([1, { AB: 1, CD: 2 }]);
  });
});
