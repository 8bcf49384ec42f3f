import { join } from 'node:path';
import { Lower, Preserve, Upper } from '@perltie/case';
import { Checked } from '@perltie/checked';
import { assign, clear, copy, keys, local, scalar, set, tie, tied, untie } from '@perltie/core';
import { Expire } from '@perltie/expire';
import { ExtraHash } from '@perltie/extra-hash';
import { failure, isCollected, sleep, temporaryFolder, useFakeClock } from '@perltie/harness';
import { Indexed, IxHash } from '@perltie/indexed';
import { ExpiringHash, leaseOf, underlay } from '@perltie/kit';
import { ExpireLRU, LRU, LRUExpires } from '@perltie/lru';
import { TieMemoize } from '@perltie/memoize';
import { HashRegex, RegexpHash } from '@perltie/regexp-hash';
import { DBFile } from '@perltie/shared';
import { MapHash, RefHash, StdHash } from '@perltie/std-hash';
import { SubHash } from '@perltie/sub-hash';
import { checkHandler } from '@perltie/testing';
import { TimeoutHash } from '@perltie/timeout';
import * as z from 'zod';
import { LAYERS } from './layers';

const folder = temporaryFolder();
let files = 0;
const newFile = () => tie({}, DBFile, join(folder, `${++files}.db`));

const NUMBERS = z.record(z.string(), z.number());

const CACHES = ['Expire', 'TimeoutHash', 'ExpireLRU'];

/** Takes `' a'` and `'a'` for one key. */
class Trimmed extends StdHash {}
for (const method of ['FETCH', 'STORE', 'EXISTS', 'HOLDS', 'DELETE']) {
  Trimmed.prototype[method] = function (key, value) {
    return StdHash.prototype[method].call(this, key.trim(), value);
  };
}

const caseless = { fold: (key) => key.toLowerCase() };
const HASHES = {
  'a plain object': [() => ({})],
  'a Map': [() => new Map()],
  'a handler object': [() => new StdHash()],
  MapHash: [() => tie({}, MapHash, new Map())],
  ExtraHash: [() => tie({}, ExtraHash)],
  RefHash: [() => tie({}, RefHash)],
  Indexed: [() => tie({}, Indexed)],
  IxHash: [() => tie({}, IxHash)],
  Lower: [() => tie({}, Lower), caseless],
  Upper: [() => tie({}, Upper), caseless],
  Preserve: [() => tie({}, Preserve), caseless],
  Trimmed: [() => tie({}, Trimmed), { fold: (key) => key.trim(), keys: ['a', ' a', 'a ', 'b', ' b', 'c'] }],
  HashRegex: [() => tie({}, HashRegex), { keys: ['aa', 'bb', 'cc'] }],
  LRU: [() => tie({}, LRU, 3), { forgets: true }],
  'LRU with on_evict': [() => tie({}, LRU, 3, { on_evict() {} }), { forgets: true }],
  LRUExpires: [() => tie({}, LRUExpires)],
  TieMemoize: [() => tie({}, TieMemoize, () => undefined)],
  SubHash: [() => tie({}, SubHash, () => (_key, value) => value)],
  'Checked over Lower': [() => LAYERS.Checked(tie({}, Lower)), caseless],
  ...Object.fromEntries(Object.entries(LAYERS).map(([name, make]) => [name, [() => make(undefined)]])),
};

describe.each(Object.keys(LAYERS))('%s', (name) => {
  test.each(Object.keys(HASHES))('obeys the hash laws over %s', (hash) => {
    const [make, options] = HASHES[hash];
    checkHandler(() => LAYERS[name](make()), { runs: 8, ...options });
  });

  test('obeys the hash laws over DBFile', () => {
    using file = newFile();
    checkHandler(() => LAYERS[name](assign(file, {})), { runs: 4 });
  });

  test('a failed assign loses nothing if the hash beneath would lose nothing', () => {
    using file = newFile();
    for (const beneath of [file, tie({}, Checked, NUMBERS)]) {
      const h = assign(LAYERS[name](beneath), { a: 1 });
      expect(() => assign(h, { b: 2, c: () => {} })).toThrow();
      expect(copy(h)).toEqual({ a: 1 });
    }
  });

  test('it follows what the hash beneath loads and transforms, and local puts that back as it was', () => {
    const loading = LAYERS[name](tie({}, TieMemoize, (key) => `${key}!`));
    expect([loading.a, keys(loading)]).toEqual(['a!', ['a']]);
    const thousands = z.number().transform((seconds) => seconds * 1000);
    const h = LAYERS[name](tie({}, Checked, z.record(z.string(), thousands)));
    h.t = 5;
    expect([local(h, 't', 1, () => h.t), h.t]).toEqual([1000, 5000]);
  });

  test('a callback beneath gets the value that was stored', () => {
    const seen = [];
    const size_of = (_key, value) => seen.push(value) && 1;
    const h = LAYERS[name](tie({}, LRU, '1b', { size_of, on_evict: (...entry) => seen.push(entry) }));
    Object.assign(h, { a: 1, b: 2 });
    expect(seen).toEqual([1, 2, ['a', 1]]);
  });

  test('a dropped one is collected', async () => {
    expect(await isCollected(() => tied(LAYERS[name](undefined)))).toBe(true);
  });
});

describe.each(CACHES)('%s', (name) => {
  test.each([
    ['a plain object', () => ({})],
    ['Checked', () => tie({}, Checked, NUMBERS)],
    ['DBFile', newFile],
  ])('clears and assigns only its own entries in %s', (kind, make) => {
    const beneath = make();
    const h = assign(LAYERS[name](beneath), { a: 1 });
    beneath.other = 9;
    if (kind !== 'a plain object') expect(() => assign(h, { other: 0, b: 2, c: () => {} })).toThrow();
    expect([copy(h), beneath.other]).toEqual([{ a: 1 }, 9]);
    expect(copy(assign(h, { b: 2 }))).toEqual({ b: 2 });
    clear(h);
    expect(copy(beneath)).toEqual({ other: 9 });
    untie(beneath);
  });

  test('obeys the hash laws over RegexpHash, and a string finds the entry of its pattern', () => {
    checkHandler(() => LAYERS[name](tie({}, RegexpHash)), { runs: 8, keys: [/a/, /b/, /c/] });
    const HASH = tie({}, RegexpHash);
    // Spending a use is a store by the string, of which RegexpHash would warn.
    const h = assign(name === 'Expire' ? tie({}, Expire, { LIFETIME: 999, HASH }) : LAYERS[name](HASH), [[/^ca/, 1]]);
    expect([h.cat, h.cat, h.dog, keys(h)]).toEqual([1, 1, undefined, [/^ca/]]);
  });

  test('is refused over a hash with keys that cannot be deleted', () => {
    const beneath = tie({}, Checked, z.object({ port: z.number() }));
    expect(() => LAYERS[name](beneath)).toThrow(failure('ERR_BAD_OPTION', `${name} cannot stand on Checked`));
  });
});

test.each([LRU, Map])('the class %p is refused as a HASH', (HASH) => {
  expect(() => tie({}, Expire, { HASH })).toThrow(failure('ERR_NOT_A_HASH', HASH.name));
});

test.each(CACHES)('%s takes up what a handler loads in FETCH alone', (name) => {
  class Loading extends StdHash {
    SEES_VALUES = true;
    FETCH(key) {
      if (!this.EXISTS(key)) this.STORE(key, `${key}!`);
      return super.FETCH(key);
    }
  }
  const h = LAYERS[name](new Loading());
  expect([h.a, keys(h)]).toEqual(['a!', ['a']]);
});

test('Checked leaves keys that its schema could not have stored', () => {
  const HASH = { other: 9 };
  clear(assign(tie({}, Checked, z.object({ port: z.number().optional() }), { HASH }), { port: 1 }));
  expect(HASH).toEqual({ other: 9 });
});

test('Checked knows its keys in a hash that changes their case', () => {
  const schema = z.object({ low: z.number(), high: z.number() }).refine(({ low, high }) => low <= high);
  const h = assign(tie({}, Checked, schema, { TIE: [Upper] }), { low: 1, high: 2 });
  expect(() => (h.low = 3)).toThrow(failure('ERR_BAD_VALUE'));
  expect(() => delete h.LOW).toThrow(failure('ERR_REQUIRED_KEY'));
  expect(copy(h)).toEqual({ low: 1, high: 2 });
});

test('Checked refuses an async schema by name', () => {
  const slow = z.number().refine(() => Promise.resolve(true));
  expect(() => set(tie({}, Checked, z.record(z.string(), slow)), 'a', 1)).toThrow(failure('ERR_ASYNC_HANDLER'));
});

test.each([
  [Lower, 'A'],
  [Trimmed, ' a'],
])('ExpireLRU over %p counts two spellings as one entry', (Handler, other) => {
  const h = tie({}, ExpireLRU, { CACHESIZE: 2, TIE: [Handler] });
  Object.assign(h, { [other]: 1, a: 2, b: 2 });
  expect([keys(h), h.a]).toEqual([['b', 'a'], 2]);
  h.c = 4;
  expect(copy(h)).toEqual({ c: 4, a: 2 });
});

test('Expire is refused where its deadlines could not be kept, and the hash that it tied is closed', () => {
  const DESTROY = jest.fn();
  const TIE = [Checked, NUMBERS, { TIE: [{ PERSISTENT: true, DESTROY }] }];
  expect(() => tie({}, Expire, { TIE })).toThrow(failure('ERR_BAD_OPTION', 'put it on top'));
  expect(DESTROY).toHaveBeenCalledTimes(1);
});

test('a hash that changes its values without saying so is an error, not a cache that loses everything', () => {
  class Text extends StdHash {
    STORE(key, value) {
      super.STORE(key, String(value));
    }
  }
  expect(() => (tie({}, Expire, { TIE: [Text] }).a = 1)).toThrow(failure('ERR_BAD_OPTION', 'SEES_VALUES'));
  const h = tie({}, Expire, { HASH: Object.assign(new Text(), { SEES_VALUES: true }) });
  h.a = 1;
  expect(h.a).toBe('1');
});

describe('as time passes', () => {
  useFakeClock();

  test.each([
    [[Expire, { LIFETIME: 1.5 }]],
    [[Expire, { LIFETIME: 1.5, on_expire() {} }]],
    [[LRUExpires, { EXPIRES: 1.5 }]],
    [[TimeoutHash, { EXPIRES: '+1.5s', POLICY: 'gone' }]],
    [[ExpireLRU, { CACHESIZE: 5, TIE: [Expire, { LIFETIME: 1.5 }] }]],
  ])('reads do not renew the lifetime of the hash beneath (%#)', (TIE) => {
    const h = tie({}, Expire, { NUM_USES: 100, TIE });
    h.a = 1;
    expect([1, 2].map(() => (sleep(1), h.a))).toEqual([1, undefined]);
  });

  test('Expire over a loader loads again when the time is up', () => {
    let loads = 0;
    const h = tie({}, Expire, { LIFETIME: 2, TIE: [TieMemoize, () => ++loads] });
    expect([1, 2, 3, 4].map(() => (sleep(1), h.a))).toEqual([1, 1, 2, 2]);
  });

  test('an entry that has expired beneath ExpireLRU does not push a live one out', () => {
    const h = tie({}, ExpireLRU, { CACHESIZE: 2, TIE: [Expire, { LIFETIME: 2 }] });
    h.a = 1;
    sleep(1);
    h.b = h.a;
    expect(h.a).toBe(1);
    sleep(1);
    h.c = 3;
    expect(keys(h)).toEqual(['c', 'b']);
  });

  test('TimeoutHash gives its POLICY for any spelling of an expired key', () => {
    const h = tie({}, TimeoutHash, { EXPIRES: '+1s', POLICY: 'gone', TIE: [Lower] });
    h.Key = 1;
    sleep(1);
    h.other = 2;
    expect([h.KEY, delete h.key, h.Key]).toEqual(['gone', true, undefined]);
  });

  test('a handler of one’s own can stand on ExpiringHash and an underlay', () => {
    class ByValue extends ExpiringHash {
      constructor(options) {
        super(underlay('ByValue', options));
      }
      lease(_key, seconds, now) {
        return leaseOf(seconds, now + seconds * 1000, null);
      }
    }
    const HASH = new Map();
    const h = assign(tie({}, ByValue, { HASH }), { short: 1, long: 5 });
    sleep(2);
    expect([copy(h), scalar(h), tied(h).purge(), HASH.size]).toEqual([{ long: 5 }, 1, 1, 1]);
  });
});
