import { assign, keys, scalar, tied } from '@perltie/core';
import { describeWith, REDIS_SERVER } from '@perltie/harness';
import { IPCCache } from '@perltie/shared';
import { useServer } from './use-server';

const MILLION = 1_000_000;
// A call takes a few milliseconds, but the log also counts the time for which a busy machine did not run the server.
// Any work on all the keys at once would take longer than this.
const TOO_SLOW_MICROSECONDS = '250000';

describeWith([REDIS_SERVER], 'at a million keys', () => {
  const { cache, hash, store, command } = useServer();

  test('no operation holds the server', async () => {
    await command('CONFIG', 'SET', 'slowlog-log-slower-than', TOO_SLOW_MICROSECONDS);
    const h = hash();
    const expiring = cache({ cache_key: 'hash', namespace: 'RedisHash', expires_in: 3600 });
    tied(expiring).ASSIGN(Array.from({ length: MILLION }, (_, n) => [`k${n}`, 'x']));
    tied(h).transaction(() => {
      for (const key of keys(h).slice(0, 100_000)) h[key] = 'y';
    });
    expect([scalar(h), IPCCache.SIZE('hash', { store: store() })]).toEqual([MILLION, 2 * MILLION]);

    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 3600_000);
    expect([keys(h).length, IPCCache.PURGE('hash', { store: store() })]).toEqual([100_000, 900_000]);
    assign(h, { a: 1 });
    IPCCache.CLEAR('hash', { store: store() });
    expect([await command('DBSIZE'), await command('SLOWLOG', 'LEN')]).toEqual([0, 0]);
  }, 300_000);
});
