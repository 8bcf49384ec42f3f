import { Lower } from '@perltie/case';
import { Checked } from '@perltie/checked';
import { assign, clear, copy, del, keys, scalar, tie, tied } from '@perltie/core';
import { Expire } from '@perltie/expire';
import { failure, sleep, useFakeClock } from '@perltie/harness';
import { ExpireLRU, LRU, LRUExpires } from '@perltie/lru';
import { forget, memoize, TieMemoize } from '@perltie/memoize';
import { StdHash } from '@perltie/std-hash';
import { TimeoutHash } from '@perltie/timeout';
import * as z from 'zod';

const over = (cache, fn) => memoize(fn, { SCALAR_CACHE: ['HASH', cache] });

/** A function that is not `async`, and whose promises give a new number each. */
function loader() {
  let calls = 0;
  return () => Promise.resolve(++calls);
}

class Lasting extends StdHash {
  PERSISTENT = true;
}

/** Ignores case, and has no FOLD to say so. */
function caseless(map = new Map()) {
  const method = (name) => (key, value) => map[name](key.toLowerCase(), value);
  const [FETCH, STORE, EXISTS, DELETE] = ['get', 'set', 'has', 'delete'].map(method);
  return tie({}, { FETCH, STORE, EXISTS, DELETE, KEYS: () => map.keys() });
}

test.each([
  ['delete on a tied hash', () => tie({}, LRU, 5), (cache) => delete cache.k],
  ['delete in another case', () => tie({}, Lower), (cache) => delete cache.K],
  ['delete in another case, with no FOLD', caseless, (cache) => delete cache.K],
  ['clear', () => tie({}, LRU, 5), clear],
  ['assign', () => tie({}, Expire), (cache) => assign(cache, {})],
  ['delete on a plain object', () => ({}), (cache) => delete cache.k],
  ['clear on a plain object', () => ({}), clear],
  ['del on a handler object', () => new LRU(5), (cache) => del(cache, 'k')],
  ['a Map’s delete', () => new Map(), (cache) => cache.delete('k')],
  ['a Map’s clear', () => new Map(), (cache) => cache.clear()],
  ['forget', () => tie({}, LRU, 5), (_cache, f) => expect(forget(f, 'k')).toBe(true)],
])('after %s during a load, the old result is never stored', async (_, make, invalidate) => {
  const cache = make();
  const f = over(cache, loader());
  const early = f('k');
  expect(keys(cache)).toEqual([]);
  invalidate(cache, f);
  expect([await early, keys(cache), await f('k'), await f('k'), copy(cache)]).toEqual([1, [], 2, 2, { k: 2 }]);
});

test.each([
  ['a Map', () => new Map(), 'K'],
  ['a plain object', () => ({}), 'K'],
  ['LRU', () => tie({}, LRU, 5), 'K'],
  ['a hash with no FOLD', caseless, 'other'],
])('in %s, deleting one key leaves the pending call of another', async (_, make, other) => {
  const cache = make();
  const f = over(cache, loader());
  const early = f('k');
  del(cache, other);
  expect([await early, await f('k')]).toEqual([1, 1]);
});

test('in a hash with no FOLD, a call is not shared once its key may have been deleted', async () => {
  const cache = caseless();
  const f = over(cache, loader());
  const early = f('k');
  delete cache.K;
  expect([await Promise.all([early, f('k')]), copy(cache)]).toEqual([[1, 2], { k: 2 }]);
});

test('the methods of a Map and of a look-alike are never replaced', () => {
  const map = new Map();
  const alike = Object.fromEntries(['get', 'set', 'has', 'delete', 'clear'].map((name) => [name, map[name].bind(map)]));
  const before = { ...alike };
  for (const cache of [alike, map]) over(cache, loader())('k');
  expect([alike, Reflect.ownKeys(map)]).toEqual([before, []]);
});

test('a value that is set in a Map during a load stays', async () => {
  const cache = new Map();
  const early = over(cache, loader())('k');
  expect([scalar(cache), await cache.get('k').then(() => scalar(cache))]).toEqual([0, 1]);
  const late = over(cache, loader())('j');
  cache.set('j', 'newer');
  expect([await early, await late, copy(cache)]).toEqual([1, 1, { k: 1, j: 'newer' }]);
});

test.each([[{}], [tie({}, StdHash)]])('a value that is stored during a load stays', async (cache) => {
  const early = over(cache, loader())('k');
  cache.k = 'newer';
  expect([await early, copy(cache)]).toEqual([1, { k: 'newer' }]);
});

test('a Map and a plain object have nothing of ours left in them once the promises have settled', async () => {
  for (const cache of [new Map(), {}]) {
    const calls = [
      over(cache, () => Promise.reject(new Error()))('a'),
      over(cache, () => Promise.reject(new Error()))('b'),
    ];
    await Promise.allSettled(calls);
    expect([Reflect.ownKeys(cache), cache.size ?? 0]).toEqual([[], 0]);
  }
});

test.each([
  ['a handler object', () => new LRU(2)],
  [
    'an object literal of methods',
    (lru = new LRU(2)) => ({
      EXISTS: (key) => lru.EXISTS(key),
      FETCH: (key) => lru.FETCH(key),
      STORE: (key, value) => lru.STORE(key, value),
    }),
  ],
])('%s is used as the cache that it is', (_, make) => {
  const fn = jest.fn((key) => `${key}!`);
  const f = over(make(), fn);
  expect(['FETCH', 'FETCH', 'b', 'c', 'FETCH'].map((key) => f(key))[4]).toBe('FETCH!');
  expect(fn).toHaveBeenCalledTimes(4);
});

describe('as time passes', () => {
  useFakeClock();

  test.each([
    [{ LIFETIME: 2 }],
    [{ TIE: [Expire, { LIFETIME: 2 }] }],
    [{ TIE: [LRUExpires, { EXPIRES: 1.5 }] }],
    [{ TIE: [TimeoutHash, { EXPIRES: '+2s' }] }],
    [{ TIE: [ExpireLRU, { CACHESIZE: 5, TIE: [Expire, { LIFETIME: 2 }] }] }],
  ])('a promise that hangs is given up at its lifetime (%#)', async (options) => {
    let finish;
    const fn = jest.fn(() => Promise.resolve('new')).mockReturnValueOnce(new Promise((resolve) => (finish = resolve)));
    const f = memoize(fn, options);
    const hanging = f();
    sleep(1);
    expect(f()).toBe(hanging);
    sleep(1);
    expect(await f()).toBe('new');
    finish('old');
    expect([await hanging, await f()]).toEqual(['old', 'new']);
  });

  test('the POLICY of a TimeoutHash is never taken for a result', () => {
    let now = 0;
    Date.now = () => now++;
    const POLICY = jest.fn();
    for (const EXPIRES of ['+0.001s', '+0.002s', '+0.003s']) {
      const f = memoize(() => 'real', { TIE: [TimeoutHash, { EXPIRES, POLICY }] });
      expect([f(), f(), f()]).toEqual(['real', 'real', 'real']);
    }
    expect(POLICY).not.toHaveBeenCalled();
  });
});

describe.each([
  ['in memory', {}],
  ['with a limit', { CACHESIZE: 5 }],
  ['in a hash', { TIE: [LRU, 5] }],
])('%s, a hit gives what the miss gave:', (_, options) => {
  test('a promise of the same class, with its members', async () => {
    class Request extends Promise {
      #aborted = false;
      abort() {
        return (this.#aborted = !this.#aborted);
      }
    }
    const f = memoize((id) => Object.assign(Request.resolve(id), { id }), options);
    expect([f(1).abort(), f(1).id, await f(1), await f(2)]).toEqual([true, 1, 1, 2]);
    expect([f(1).abort(), f(1).id, f(1) instanceof Request]).toEqual([false, 1, true]);
  });

  test('a query builder, which runs only once', async () => {
    const then = jest.fn((resolve) => resolve('rows'));
    const f = memoize(() => ({ then, sql: 'SELECT 1' }), options);
    expect([await f(), await f(), f().sql, then.mock.calls.length]).toEqual(['rows', 'rows', 'SELECT 1', 1]);
  });

  test.each([[[0, 1]], [[1, 0]]])('a value for one key and a promise for another', async (order) => {
    const f = memoize((later) => (later ? Promise.resolve('later') : 'now'), options);
    for (const later of order) await f(later);
    expect([f(0), f(1)]).toEqual(['now', expect.any(Promise)]);
  });
});

describe('in a hash that outlives the process', () => {
  test('only results are stored, and one that the hash refuses rejects', async () => {
    const cache = tie({}, Checked, z.record(z.string(), z.number()), { TIE: [Lasting] });
    const f = over(cache, (given) => Promise.resolve(given));
    expect([await f(2), copy(cache)]).toEqual([2, { 2: 2 }]);
    await expect(f('text')).rejects.toEqual(failure('ERR_BAD_VALUE'));
  });

  test('NOTES tell the next process that the function returns promises', async () => {
    const NOTES = new Set();
    const open = (contents) => assign(tie({}, Object.assign(new Lasting(), { NOTES })), contents);
    const first = open({});
    await over(first, loader())('k');
    await expect(over(open(first), loader())('k')).resolves.toBe(1);
  });

  test('so does the marker key in a store of version 1', async () => {
    const cache = assign(tie({}, Lasting), { k: 7, '\x1dpromises': true });
    await expect(over(cache, loader())('k')).resolves.toBe(7);
  });
});

test('TieMemoize loads again after a rejection, and keeps a value that was stored meanwhile', async () => {
  const load = jest.fn(loader()).mockRejectedValueOnce(new Error()).mockRejectedValueOnce(new Error());
  const h = tie({}, TieMemoize, load);
  const overtaken = h.b;
  h.b = 'stored';
  const outcomes = await Promise.allSettled([overtaken, h.a.catch(() => h.a)]);
  expect([outcomes[1].value, h.b, tied(h).KEYS()]).toEqual([1, 'stored', ['b', 'a']]);
});

test('a callback that must answer at once cannot be async', () => {
  const later = () => Promise.resolve(false);
  expect(() => memoize(String, { NORMALIZER: later })()).toThrow(failure('ERR_ASYNC_HANDLER', 'memoize: NORMALIZER'));
  expect(() => 'a' in tie({}, TieMemoize, String, 0, later)).toThrow(failure('ERR_ASYNC_HANDLER', 'exists'));
  expect(() => (tie({}, LRU, '1k', { size_of: later }).a = 1)).toThrow(failure('ERR_ASYNC_HANDLER', 'size_of'));
});
