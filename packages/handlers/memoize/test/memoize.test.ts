import { failure, isCollected, sleep, timedSteps, useFakeClock } from '@perltie/harness';
import { copy, keys, tie } from '@perltie/core';
import { Expire } from '@perltie/expire';
import { LRU } from '@perltie/lru';
import { flush_cache, memoize, unmemoize } from '@perltie/memoize';
import { StdHash } from '@perltie/std-hash';
import fc from 'fast-check';

/** A function that gives a new number on every real call. */
function counter() {
  let calls = 0;
  return () => ++calls;
}

describe.each([
  ['in memory', () => ({})],
  ['in a plain object', () => ({ SCALAR_CACHE: ['HASH', {}] })],
  ['in a tied hash', () => ({ LIST_CACHE: ['TIE', LRU, 100], SCALAR_CACHE: 'MERGE' })],
])('%s', (_, options) => {
  test('different argument lists are different entries', () => {
    const lists = [['a', 'b'], ['a\x1cb'], [], [''], [undefined], ['undefined'], [{ a: 1 }], [{ b: 2 }], [{ b: 2 }]];
    lists.push(['', ''], [null], [true], ['true'], [0], [-0], [NaN], [0n], [Symbol()], [Symbol()], [Symbol.for('a')]);
    lists.push(
      ['\x1d'],
      ['\x1dundefined'],
      [undefined, undefined],
      ['__proto__'],
      ['constructor'],
      [['a', 'b']],
      [String],
    );
    const f = memoize(counter(), options());
    const expected = lists.map((_, index) => index + 1);
    expect(lists.map((args) => f(...args))).toEqual(expected);
    expect(lists.map((args) => f(...args))).toEqual(expected);
  });

  test('no two lists of awkward strings share an entry', () => {
    const list = fc.array(fc.string({ unit: fc.constantFrom('a', '\x1c', '\x1d', '"'), maxLength: 2 }), {
      maxLength: 3,
    });
    fc.assert(
      fc.property(fc.array(list, { size: 'large' }), (lists) => {
        const f = memoize((...args) => args, options());
        expect(lists.map((args) => f(...args))).toEqual(lists);
      }),
    );
  });

  test('a cached undefined is a hit, and a throw is not cached', () => {
    const fn = jest.fn().mockImplementationOnce(() => JSON.parse('{'));
    const f = memoize(fn, options());
    expect(() => f(1)).toThrow(SyntaxError);
    expect([f(1), f(1), fn.mock.calls.length]).toEqual([undefined, undefined, 2]);
  });

  test('it keeps this, name and length, and this is not part of the key', () => {
    function add(by, _unused) {
      return this.n + by;
    }
    const f = memoize(add, options());
    expect([f.name, f.length, f.call({ n: 1 }, 1), f.call({ n: 5 }, 1)]).toEqual(['add', 2, 2, 2]);
  });

  test('NORMALIZER makes the key, and may put this in it', () => {
    const NORMALIZER = function (word) {
      return `${this.id} ${word.toLowerCase()}`;
    };
    const f = memoize(counter(), { ...options(), NORMALIZER });
    expect([f.call({ id: 1 }, 'A'), f.call({ id: 1 }, 'a'), f.call({ id: 2 }, 'a')]).toEqual([1, 1, 2]);
  });

  test('it can call itself, and flush_cache empties it', () => {
    const fn = jest.fn((n) => (n < 2 ? n : fib(n - 1) + fib(n - 2)));
    const fib = memoize(fn, options());
    expect([fib(50), fn.mock.calls.length]).toEqual([12586269025, 51]);
    flush_cache(fib);
    expect([fib(1), fn.mock.calls.length]).toEqual([1, 52]);
  });

  test('arguments are weakly held', async () => {
    const f = memoize(counter(), options());
    const call = () => {
      const argument = {};
      f('first', argument, 'last');
      return argument;
    };
    expect(await isCollected(call)).toBe(true);
    expect(f()).toBe(2);
  });

  test('concurrent async calls share a promise, and later calls still get one', async () => {
    const next = counter();
    const f = memoize(() => Promise.resolve(next()), options());
    expect(f('a')).toBe(f('a'));
    expect(await f('a')).toBe(1);
    await expect(f('a')).resolves.toBe(1);
  });

  test('a rejection is forgotten before a caller can retry', async () => {
    const f = memoize(jest.fn(async () => 'second').mockRejectedValueOnce(new Error('first')), options());
    expect(await f().catch(() => f())).toBe('second');
  });

  test('a call that is under way when the cache is flushed does not fill it', async () => {
    const next = counter();
    const f = memoize(async () => next(), options());
    const early = f();
    flush_cache(f);
    expect([await early, await f()]).toEqual([1, 2]);
  });
});

describe('in a user’s hash', () => {
  useFakeClock();

  test('strings and numbers make Perl’s key', () => {
    const cache = { 'known\x1c2': 'stored' };
    const f = memoize(counter(), { SCALAR_CACHE: ['HASH', cache], LIST_CACHE: 'FAULT' });
    expect([f(1), f('1'), f('known', 2), cache]).toEqual([1, 1, 'stored', { 1: 1, 'known\x1c2': 'stored' }]);
  });

  test('in memory, 1 and "1" are two', () => {
    const f = memoize(counter());
    expect([f(1), f('1')]).toEqual([1, 2]);
  });

  test('an object’s key is not valid in another process', () => {
    const cache = {};
    for (let started = 0; started < 2; started++) {
      jest.isolateModules(() =>
        jest.requireActual('@perltie/memoize').memoize(String, { SCALAR_CACHE: ['HASH', cache] })({}),
      );
    }
    expect(keys(cache)).toHaveLength(2);
  });

  test('a policy needs only EXISTS, FETCH and STORE', () => {
    const calls = [];
    const Policy = {
      EXISTS: () => calls.push('EXISTS') > 1,
      FETCH: () => calls.push('FETCH'),
      STORE: () => calls.push('STORE'),
    };
    const f = memoize(String, { TIE: [Policy] });
    expect([f('a'), f('a'), calls.join()]).toEqual(['a', 4, 'EXISTS,STORE,EXISTS,FETCH']);
    expect(() => flush_cache(f)).toThrow(failure('ERR_MISSING_METHOD', 'CLEAR'));
  });

  test('the hash gets the resolved value, and a new process gets a promise from it', async () => {
    class Lasting extends StdHash {
      PERSISTENT = true;
    }
    for (const [fn, Handler] of [
      [async () => 7, StdHash],
      [() => Promise.resolve(7), Lasting],
    ]) {
      const cache = tie({}, Handler);
      await memoize(fn, { SCALAR_CACHE: ['HASH', cache] })('a');
      expect(cache.a).toBe(7);
      cache.a = 8;
      await expect(memoize(fn, { SCALAR_CACHE: ['HASH', cache] })('a')).resolves.toBe(8);
    }
  });

  test('an entry that expires between EXISTS and FETCH is computed again', () => {
    class Slow extends Expire {
      FETCH(key) {
        sleep(1);
        return super.FETCH(key);
      }
    }
    const f = memoize(counter(), { SCALAR_CACHE: ['TIE', Slow, { LIFETIME: 1 }] });
    expect([f(), f()]).toEqual([1, 2]);
  });

  test('it agrees with a model while the clock moves, for results of undefined too', () => {
    fc.assert(
      fc.property(fc.nat(3), timedSteps, (NUM_USES, steps) => {
        const fn = jest.fn((key) => (key === 'a' ? undefined : key));
        const f = memoize(fn, { SCALAR_CACHE: ['TIE', Expire, { LIFETIME: 2, NUM_USES, TIE: [LRU, 9] }] });
        const model = new Map();
        for (const [seconds, [, key]] of steps) {
          sleep(seconds);
          const entry = model.get(key);
          const hit = !!entry && Date.now() < entry.stored + 2000 && entry.used++ !== NUM_USES;
          if (!hit) model.set(key, { stored: Date.now(), used: 1 });
          fn.mockClear();
          expect([f(key), fn.mock.calls.length]).toEqual([key === 'a' ? undefined : key, hit ? 0 : 1]);
        }
      }),
    );
  });
});

describe('in place', () => {
  test('unmemoize puts the original back', () => {
    const original = counter();
    const object = { next: original };
    const memoized = memoize(object, 'next');
    expect([object.next === memoized, object.next(), object.next()]).toEqual([true, 1, 1]);
    flush_cache(object, 'next');
    expect(object.next()).toBe(2);
    expect([unmemoize(memoized), object.next, memoized()]).toEqual([original, original, 3]);
  });

  test('an inherited method is shadowed, and then uncovered', () => {
    const object = Object.create({ next: counter() });
    memoize(object, 'next');
    expect([object.next(), object.next(), copy(object)]).toEqual([1, 1, {}]);
    unmemoize(object, 'next');
    expect(Object.getOwnPropertyNames(object)).toEqual([]);
  });

  test('unmemoize leaves a later replacement alone, and unties its cache', () => {
    const [object, DESTROY] = [{ f: String }, jest.fn()];
    const memoized = memoize(object, 'f', { TIE: [{ DESTROY }] });
    object.f = Number;
    unmemoize(memoized);
    expect([object.f, DESTROY.mock.calls.length]).toEqual([Number, 1]);
  });
});

test.each([
  [() => memoize('fib'), 'ERR_BAD_ARGUMENT', 'expected a function, or an object and a name; got "fib"'],
  [() => memoize({}, 'fib'), 'ERR_BAD_ARGUMENT', '"fib" must be a function'],
  [() => memoize(Object.freeze({ f: String }), 'f'), 'ERR_BAD_ARGUMENT', 'read-only'],
  [() => unmemoize(String), 'ERR_NOT_MEMOIZED', '"String"'],
  [() => flush_cache(String), 'ERR_NOT_MEMOIZED', 'flush_cache'],
  [() => memoize(String, { NORMALISER: String }), 'ERR_UNKNOWN_OPTION', '"NORMALISER"'],
  [() => memoize(String, { LIST_CACHE: ['TIE', 'LRU'] }), 'ERR_BAD_OPTION', "LIST_CACHE must be 'MEMORY'"],
  [() => memoize(String, { LIST_CACHE: 'FAULT', SCALAR_CACHE: 'FAULT' }), 'ERR_BAD_OPTION', 'both'],
  [() => memoize(String, { LIST_CACHE: ['HASH', {}], SCALAR_CACHE: ['HASH', {}] }), 'ERR_BAD_OPTION', 'one cache'],
])('misuse %# is named', (attempt, code, text) => {
  expect(attempt).toThrow(failure(code, text));
});
