import { bytesInUse, failure, isCollected, output, sleep, timedSteps, useFakeClock } from '@perltie/harness';
import { LRU } from '@perltie/lru';
import { flush_cache, forget, memoize } from '@perltie/memoize';
import fc from 'fast-check';

function counter() {
  let calls = 0;
  return () => ++calls;
}

describe('as time passes', () => {
  useFakeClock();

  test('CACHESIZE, LIFETIME, NUM_USES and forget agree with a model', () => {
    const limits = fc.record({ CACHESIZE: fc.constantFrom(undefined, 1, 3), LIFETIME: fc.nat(2), NUM_USES: fc.nat(3) });
    const object = {};
    const LISTS = { a: [], b: [1], c: ['1'], 1: [1, object], ['__proto__']: [1, 2, 3] };
    const property = fc.property(limits, timedSteps, ({ CACHESIZE, LIFETIME, NUM_USES }, steps) => {
      const [next, model] = [counter(), new Map()];
      const f = memoize(counter(), { CACHESIZE, LIFETIME, NUM_USES });
      for (const [seconds, [operation, key]] of steps) {
        sleep(seconds);
        const old = model.get(key);
        const live = !!old && !(LIFETIME && Date.now() >= old.stored + LIFETIME * 1000);
        model.delete(key);
        if (operation === 'del') {
          expect(forget(f, ...LISTS[key])).toBe(live);
          continue;
        }
        const entry = live ? old : { value: next(), stored: Date.now(), uses: 0 };
        if (++entry.uses !== NUM_USES) model.set(key, entry);
        if (model.size > CACHESIZE) model.delete([...model.keys()][0]);
        expect(f(...LISTS[key])).toBe(entry.value);
      }
    });
    fc.assert(property);
  });

  describe('STALE', () => {
    /** A memoized function, with the means to settle each of its calls. */
    async function warmed() {
      const calls = [];
      const f = memoize(() => new Promise((resolve, reject) => calls.push({ resolve, reject })), {
        LIFETIME: 2,
        STALE: 5,
      });
      const first = f();
      calls[0].resolve('old');
      await first;
      sleep(2);
      return { f, calls };
    }
    const settled = () => jest.advanceTimersByTimeAsync(0);

    test('the old result is given at once while one call refreshes it', async () => {
      const { f, calls } = await warmed();
      expect([await f(), await f(), calls.length]).toEqual(['old', 'old', 2]);
      calls[1].resolve('new');
      await settled();
      expect([await f(), calls.length]).toEqual(['new', 2]);
    });

    test('it is kept if the refresh fails or hangs, until it has been stale too long', async () => {
      const { f, calls } = await warmed();
      await f();
      calls[1].reject(new Error());
      await settled();
      expect([await f(), calls.length]).toEqual(['old', 3]);
      sleep(4);
      expect([await f(), calls.length]).toEqual(['old', 4]);
      sleep(1);
      const waiting = f();
      calls[3].resolve('new');
      expect([await waiting, calls.length]).toEqual(['new', 4]);
    });

    test('a refresh that outlasts the lifetime still replaces the old result, but never a later one', async () => {
      const { f, calls } = await warmed();
      for (const wait of [0, 2, 2]) await (sleep(wait), f());
      const outcomes = [];
      for (const call of [2, 1, 3]) {
        calls[call].resolve(call);
        await settled();
        outcomes.push(await f());
      }
      expect([outcomes, calls.length]).toEqual([[2, 2, 3], 4]);
    });

    test('so does a first call that outlasts it', async () => {
      const calls = [];
      const f = memoize(() => new Promise((resolve) => calls.push(resolve)), { LIFETIME: 2, STALE: 5 });
      expect(f()).not.toBe((sleep(3), f()));
      calls[0]('first');
      await settled();
      expect([await f(), calls.length]).toEqual(['first', 2]);
    });

    test('a refresh that throws at once leaves the old result', async () => {
      const load = jest.fn(() => Promise.resolve('old'));
      const f = memoize(load, { LIFETIME: 2, STALE: 5 });
      await f();
      load.mockImplementation(() => JSON.parse('{'));
      sleep(3);
      expect([await f(), await f(), load.mock.calls.length]).toEqual(['old', 'old', 3]);
    });

    test.each([forget, flush_cache])('%p drops the old result and the refresh', async (drop) => {
      const { f, calls } = await warmed();
      await f();
      drop(f);
      calls[1].resolve('overtaken');
      await settled();
      const next = f();
      calls[2].resolve('new');
      expect(await next).toBe('new');
    });

    test('a result that is no promise is computed again', () => {
      const f = memoize(counter(), { LIFETIME: 1, STALE: 9 });
      expect([f(), sleep(1), f()]).toEqual([1, undefined, 2]);
    });
  });

  test.each([[{ CACHESIZE: 10 }], [{ LIFETIME: 0.01 }]])('%j bounds the memory, tables and all', (options) => {
    const f = memoize((first, second) => first + second, options);
    const before = bytesInUse();
    let now = 0;
    Date.now = () => now;
    for (; now < 50_000; now++) f(now, 1);
    expect(bytesInUse() - before).toBeLessThan(3e6);
    expect(f(1, 1)).toBe(2);
  });
});

test.each([[{ CACHESIZE: 99 }], [{ NUM_USES: 99 }]])(
  'with %j, keys are exact and objects weakly held',
  async (options) => {
    const lists = [[1], ['1'], [0], [-0], [0.5], [4096], [NaN], [], [undefined], [{}], [{}], ['a', 'b'], ['a\x1cb']];
    const f = memoize(counter(), options);
    const expected = lists.map((_, index) => index + 1);
    expect([lists.map((args) => f(...args)), lists.map((args) => f(...args))]).toEqual([expected, expected]);
    const call = (argument = {}) => f(argument) && argument;
    expect(await isCollected(call)).toBe(true);
  },
);

test('with only NUM_USES, the result for an object goes when the object does', async () => {
  const f = memoize(() => ({}), { NUM_USES: 9 });
  expect(await isCollected(() => f({}))).toBe(true);
  expect(f(1)).toBe(f(1));
});

test.each([[{}], [{ CACHESIZE: 5 }], [{ TIE: [LRU, 5] }]])(
  'forget drops one entry, pending or not (%#)',
  async (options) => {
    const next = counter();
    const f = memoize(() => Promise.resolve(next()), options);
    const pending = f('a', 1);
    expect([forget(f, 'a', 1), forget(f, 'a', 1), forget(f, 'a')]).toEqual([true, false, false]);
    expect([await pending, await f('a', 1), await f('a', 2)]).toEqual([1, 2, 3]);
    expect([forget(f, 'a', 1), await f('a', 1), await f('a', 2)]).toEqual([true, 4, 3]);
  },
);

test('forget makes its key with the NORMALIZER', () => {
  function NORMALIZER(word) {
    return this.id + word.toLowerCase();
  }
  const f = memoize(counter(), { NORMALIZER });
  f.call({ id: 1 }, 'a');
  expect([forget.call({ id: 2 }, f, 'A'), forget.call({ id: 1 }, f, 'A')]).toEqual([false, true]);
});

const DEPTH = 4000;

test.each(['{}', '{ CACHESIZE: 9, LIFETIME: 9 }', "{ SCALAR_CACHE: ['HASH', {}] }"])(
  `recursion with %s is ${DEPTH} deep`,
  async (options) => {
    const script = `
    const sum = require('perltie/memoize').memoize((n) => (n ? n + sum(n - 1) : 0), ${options});
    console.log(String(sum(${DEPTH})));`;
    expect(await output(process.execPath, ['-e', script])).toBe(`${(DEPTH * (DEPTH + 1)) / 2}\n`);
  },
);

test.each([
  [{ STALE: 5 }, 'STALE needs a LIFETIME'],
  [{ CACHESIZE: 0 }, 'CACHESIZE must be a whole number of 1 or more'],
  [{ LIFETIME: 5, TIE: [LRU] }, 'put Expire or ExpireLRU over it'],
  [{ SCALAR_CACHE: ['HSAH', {}] }, 'got ["HSAH", an object]'],
])('%j is refused', (options, text) => {
  expect(() => memoize(String, options)).toThrow(failure('ERR_BAD_OPTION', text));
});
