import { assign, clear, keys, scalar, tied } from '@perltie/core';
import { describeWith, failure, REDIS_SERVER } from '@perltie/harness';
import { IPCCache } from '@perltie/shared';
import fc from 'fast-check';
import { numbered, useServer } from './use-server';

const PREFIX = 'perltie:"IPCC"{perltie:"IPCC"}';
const CACHE_KEYS = [
  'perltie:"IPCC"',
  `${PREFIX}:index`,
  ...['values', 'order', 'expiry'].map((part) => `${PREFIX}:"_default":${part}`),
];

describeWith([REDIS_SERVER], 'on Redis', () => {
  const { hash, cache, store, command, redisKeys, exhaustMemory } = useServer();
  const size = () => IPCCache.SIZE('IPCC', { store: store() });
  let now: number;
  beforeEach(() => {
    now = 1_800_000_000_000;
    jest.spyOn(Date, 'now').mockImplementation(() => now);
  });

  describe('a cache', () => {
    test('sheds expired entries as it writes, from its other namespaces too', () => {
      const h = assign(cache({ expires_in: 1 }), numbered(100, 'x'));
      assign(cache({ expires_in: 1, namespace: 'abandoned' }), numbered(100, 'x'));
      now += 1000;
      Object.assign(h, { a: 'x', b: 'x' });
      expect(size()).toBe(4);
    });

    test.each(['_default', 'other'])('makes room on a full server from what has expired in %s', async (namespace) => {
      const used = Number(/used_memory:(\d+)/.exec((await command('INFO', 'memory')) as string)![1]);
      assign(cache({ namespace, expires_in: 1 }), numbered(20, 'x'.repeat(200_000)));
      await command('CONFIG', 'SET', 'maxmemory', String(used + 2e6));
      const h = cache();
      expect(() => (h.a = 1)).toThrow(failure('ERR_STORE_FULL'));
      now += 1000;
      h.a = 'x';
      expect(size()).toBe(2);
    });

    test.each(CACHE_KEYS)('that has lost %s is removed whole, on a full server', async (evicted) => {
      cache({ expires_in: 1 }).a = 1;
      expect((await redisKeys()).sort()).toEqual([...CACHE_KEYS].sort());
      await command('DEL', evicted);
      await exhaustMemory();
      IPCCache.CLEAR('IPCC', { store: store() });
      expect(await redisKeys()).toEqual([]);
    });

    test('is opened, purged and cleared on a full server, though its root is gone', async () => {
      cache().a = 1;
      await command('DEL', CACHE_KEYS[0]);
      await exhaustMemory();
      const h = cache();
      expect(tied(h).purge()).toBe(0);
      clear(h);
      expect(await redisKeys()).toEqual([]);
    });

    test('forgets, but is never wrong, whichever keys are evicted and whenever', async () => {
      const key = fc.constantFrom('a', 'b', 'c');
      const step = fc.tuple(fc.constantFrom('set', 'delete', 'wait', 'purge'), key, fc.subarray(CACHE_KEYS));
      const h = cache();
      const property = fc.asyncProperty(fc.array(step, { minLength: 6 }), async (steps) => {
        clear(h);
        const expiries = new Map<string, number>();
        for (const [index, [operation, key, evicted]] of steps.entries()) {
          if (index % 3 === 2) await command('DEL', 'none', ...evicted);
          if (operation === 'set') {
            const lifetime = key === 'a' ? Infinity : 2;
            tied(h).set(key, now + lifetime * 1000, lifetime);
            expiries.set(key, now + lifetime * 1000);
            expect(key in h).toBe(true);
          } else if (operation === 'delete') {
            delete h[key];
            expiries.delete(key);
          } else if (operation === 'wait') {
            now += 1000;
          } else {
            tied(h).purge();
          }
          const present = ['a', 'b', 'c'].filter((key) => key in h);
          expect([keys(h).sort(), scalar(h)]).toEqual([present, present.length]);
          for (const key of present) expect([h[key], h[key] > now]).toEqual([expiries.get(key), true]);
        }
      });
      await fc.assert(property, { numRuns: 15 });
    });

    test('does not bring back an expired entry when the times are evicted', async () => {
      const h = Object.assign(cache({ expires_in: 1 }), { a: 1 });
      await command('DEL', CACHE_KEYS[4]);
      now += 1000;
      h.b = 'x';
      expect([{ ...h }, size()]).toEqual([{ b: 'x' }, 2]);
    });
  });

  describe('a RedisHash', () => {
    test.each(['values', 'order'])('that has lost its %s says so until it is cleared', async (part) => {
      const h = Object.assign(hash(), { a: 1 });
      await command('DEL', ...(await redisKeys(`*:${part}`)));
      for (const use of [() => h.a, () => keys(h), () => (h.b = 2)]) {
        expect(use).toThrow(failure('ERR_STORE_DAMAGED', 'clear(h)'));
      }
      clear(h);
      expect({ ...Object.assign(h, { b: 2 }) }).toEqual({ b: 2 });
    });

    test('that has lost its root and index has lost nothing', async () => {
      const h = Object.assign(hash(), { a: 'x' });
      await command('DEL', 'perltie:"hash"', ...(await redisKeys('*:index')));
      expect(h.a).toBe('x');
      h.b = 'y';
      expect([{ ...h }, IPCCache.SIZE('hash', { store: store() })]).toEqual([{ a: 'x', b: 'y' }, 4]);
    });
  });
});
