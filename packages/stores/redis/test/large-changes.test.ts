import { assign, clear, each, keys, scalar, tie, tied } from '@perltie/core';
import { describeWith, failure, REDIS_SERVER } from '@perltie/harness';
import { IPCCache, SharedCache } from '@perltie/shared';
import { sendNow } from './raw-client';
import { before, numbered, useServer } from './use-server';

/** More than one batch of changes, and more than one page of keys. */
const [MANY, MORE] = [600, 1100];
const STAGE = 'perltie:"hash"{perltie:"hash"}:"RedisHash":staged-';

function die(): never {
  throw new Error('died');
}

describeWith([REDIS_SERVER], 'on Redis', () => {
  const { hash, cache, store, options, command, redisKeys, exhaustMemory } = useServer();
  const commandNow = (...parts: string[]) => sendNow(options().url, ...parts);
  const ageStage = (seconds: number) =>
    command('HSET', 'perltie:"hash"', 'stage"RedisHash"', `gone ${Math.floor(Date.now() / 1000) - seconds}`);

  describe('assign', () => {
    test.each([2, MANY])('of %i keys keeps their order, and their size', (count) => {
      const h = assign(Object.assign(hash(), { old: 1 }), numbered(count, 'abc'));
      h.last = 'abc';
      expect(keys(h)).toEqual([...Object.keys(numbered(count, 0)), 'last']);
      expect([h.k1, scalar(h), IPCCache.SIZE('hash', { store: store() })]).toEqual(['abc', count + 1, 4 * count + 4]);
    });

    test('is not seen until all of it is', () => {
      const [h, rival] = [Object.assign(hash(), { old: 1 }), hash()];
      const seen = jest.fn();
      before('finish', () => seen({ ...rival }));
      assign(h, numbered(MANY, 1));
      expect([seen.mock.calls, scalar(rival)]).toEqual([[[{ old: 1 }]], MANY]);
    });

    test.each([
      ['out of memory at once', 2, 'commit', 0, ['CONFIG', 'SET', 'maxmemory', '1']],
      ['out of memory half way', MANY, 'load', 1, ['CONFIG', 'SET', 'maxmemory', '1']],
      ['evicting what it was sent', MANY, 'load', 1, ['DEL', `${STAGE}values`]],
    ])('changes nothing, and leaves nothing, on a server that is %s', async (_, count, operation, skipped, fault) => {
      const h = Object.assign(hash(), { a: 1, b: 2 });
      before(operation, () => commandNow(...fault), skipped);
      expect(() => assign(h, numbered(count, 1))).toThrow(failure('ERR_STORE_FULL'));
      expect([{ ...h }, await redisKeys('*staged*')]).toEqual([{ a: 1, b: 2 }, []]);
    });

    test('starts again if the hash is cleared half way', () => {
      const h = hash();
      before('load', () => clear(hash()), 1);
      expect(scalar(assign(h, numbered(MANY, 1)))).toBe(MANY);
    });

    test.each([
      ['another large change', 3, (h) => assign(h, numbered(MANY, 2))],
      ['any write', 60, (h) => (h.b = 2)],
      ['clear', 0, clear],
    ])('by a process that dies changes nothing, and %s frees it after %i s', async (_, seconds, act) => {
      const h = Object.assign(hash(), { a: 1 });
      before('finish', die);
      expect(() => assign(h, numbered(MANY, 1, 'lost'))).toThrow('died');
      h.a++;
      expect([{ ...h }, (await redisKeys('*staged*')).length]).toEqual([{ a: 2 }, 2]);
      await ageStage(seconds);
      act(h);
      expect(['lost0' in h, await redisKeys('*staged*')]).toEqual([false, []]);
    });

    test.each([2, MANY])("of %i keys obeys a cache's expiry and max_size", (count) => {
      const expiring = assign(cache({ expires_in: 10 }), numbered(count, 1));
      expect(scalar(expiring)).toBe(count);
      jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 10_000);
      expect([keys(expiring), tied(expiring).purge()]).toEqual([[], count]);

      const callbacks = { load_callback: () => undefined, validate_callback: () => true };
      const bounded = tie({}, SharedCache, { ipc_key: 1, max_size: 2 * count, store: store(), ...callbacks });
      assign(bounded, numbered(count + 1, 'x'));
      expect([keys(bounded)[0], scalar(bounded)]).toEqual(['k1', count]);
      bounded.large = 'x'.repeat(2 * count - 1);
      expect(keys(bounded)).toEqual(['large']);
    });

    test('in a transaction is taken back with it', () => {
      const h = Object.assign(hash(), { a: 1 });
      expect(() => tied(h).transaction(() => assign(h, { b: 2 }) && die())).toThrow('died');
      tied(h).transaction(() => Object.assign(assign(h, numbered(MANY, h.a)), { k0: 2 }));
      expect([keys(h)[0], h.k0, h.k1, scalar(h)]).toEqual(['k0', 2, 1, MANY]);
    });
  });

  describe('a large transaction', () => {
    const fill = (h) => Object.assign(h, numbered(MANY, h.factor));

    test('is seen whole, even if its process dies as it is applied', () => {
      const h = Object.assign(hash(), { factor: 2, moved: 1, gone: 1 });
      before('count', die);
      const body = () => {
        delete h.moved;
        fill(h).moved = 2;
        delete h.gone;
      };
      expect(() => tied(h).transaction(body)).toThrow('died');
      expect(keys(hash())).toEqual(['factor', ...Object.keys(numbered(MANY, 0)), 'moved']);
    });

    test('holds up another caller only until their timeout', () => {
      const [h, hasty] = [Object.assign(hash(), { factor: 2 }), hash({ timeout: 1 })];
      before('count', die);
      expect(() => tied(h).transaction(() => fill(h))).toThrow('died');
      before('get', () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000));
      expect(() => hasty.k0).toThrow(failure('ERR_REDIS_TIMEOUT', 'still taking in a large transaction'));
      expect(scalar(h)).toBe(MANY + 1);
    });

    test.each([
      ['runs again if a value that it read is changed', 'watch', 2, (h) => h.factor++],
      ['runs again if that happens after the value was checked', 'finish', 2, (h) => h.factor++],
      ['runs again if the value is deleted', 'finish', 2, (h) => delete h.factor],
      ['runs again if the hash is assigned', 'finish', 2, (h) => assign(h, { factor: 7 })],
      ['runs again if the hash is cleared', 'finish', 2, clear],
      ['runs once if another key is changed', 'finish', 1, (h) => (h.other = 1)],
    ])('%s', (_, operation, runs, interfere) => {
      const h = Object.assign(hash(), { factor: 2 });
      before(operation, () => interfere(hash()));
      const body = jest.fn(() => void fill(h));
      tied(h).transaction(body);
      expect([body.mock.calls.length, h.k0]).toEqual([runs, h.factor]);
    });

    test('runs again if the keys that it listed have changed', () => {
      const h = Object.assign(hash(), { a: 1 });
      before('finish', () => delete Object.assign(hash(), { b: 1 }).a);
      tied(h).transaction(() => Object.assign(h, numbered(MANY, keys(h).join())));
      expect(h.k0).toBe('b');
    });

    test('may delete, but not store, on a server that is out of memory', async () => {
      const h = assign(hash(), numbered(300, 1));
      await exhaustMemory();
      expect(() => tied(h).transaction(() => fill(h))).toThrow(failure('ERR_STORE_FULL'));
      expect([scalar(h), h.k0]).toEqual([300, 1]);
      tied(h).transaction(() => keys(h).forEach((key) => delete h[key]));
      expect(await redisKeys()).toEqual(['perltie:"hash"']);
    });
  });

  describe('a long list of keys', () => {
    test('has each key once, though one moves to the end meanwhile', () => {
      const h = assign(hash(), numbered(MORE, 1));
      before('keys', () => delete h.k0 && (h.k0 = 2), 1);
      expect(keys(h)).toEqual(Object.keys(numbered(MORE, 1)));
    });

    test('is never part old and part newly assigned', () => {
      const h = assign(hash(), numbered(MORE, 1));
      before('keys', () => assign(hash(), numbered(MORE, 1, 'new')), 1);
      expect(keys(h)).toEqual(Object.keys(numbered(MORE, 1, 'new')));
    });

    test('goes on past pages of expired entries', () => {
      const h = assign(cache({ expires_in: 10 }), numbered(MORE, 1));
      tied(h).set('kept', 1, Infinity);
      jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 10_000);
      expect([keys(h), tied(h).FIRSTKEY(), each(h)]).toEqual([['kept'], 'kept', ['kept', 1]]);
    });
  });
});
