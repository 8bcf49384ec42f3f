import { assign, keys, tied } from '@perltie/core';
import { describeWith, failure, REDIS_SERVER } from '@perltie/harness';
import { IPCCache } from '@perltie/shared';
import { expectCache, expectPlainHash } from '../../shared/test/fixtures/contents';
import VERSION_1 from './fixtures/version-1.json';
import { send } from './raw-client';
import { numbered, useServer } from './use-server';

describeWith([REDIS_SERVER], 'data of format version 1', () => {
  const { hash, cache, store, options, command, redisKeys, exhaustMemory } = useServer();
  // Every later release must read this. Each character of the fixture's commands stands for a byte.
  const commands = VERSION_1.map((parts) => parts.map((part) => Buffer.from(part, 'latin1')));
  beforeEach(() => send(options().url, ...commands));

  const formatOf = (name: string) => command('HGET', `perltie:"${name}"`, 'format');
  const sessions = () => cache({ cache_key: 'fixture', namespace: 'sessions' });

  test('is read and written, and none of its old keys is left', async () => {
    expectPlainHash(hash());
    expectCache(store());
    expect(await redisKeys('perltie:"*":"*')).toEqual([]);
  });

  test('stays as it is while it is only read, or a write is refused', async () => {
    const before = (await redisKeys()).sort();
    const h = hash();
    expect(tied(h).transaction(() => [h.text, keys(h).length])).toEqual(['héllo', 4]);
    expect([sessions().forever, IPCCache.SIZE('hash', { store: store() })]).toEqual([2, 5100]);
    await exhaustMemory();
    expect(() => (h.a = 1)).toThrow(failure('ERR_STORE_FULL'));
    expect([(await redisKeys()).sort(), await formatOf('hash'), await formatOf('fixture')]).toEqual([before, '1', '1']);
  });

  test.each([
    ['a store', (h) => (h.a = 1), 5],
    ['a delete', (h) => delete h.text, 3],
    ['an assign', (h) => assign(h, { a: 1 }), 1],
    ['a large assign', (h) => assign(h, numbered(600, 1)), 600],
    ['a transaction', (h) => tied(h).transaction(() => (h.a = keys(h))), 5],
  ])('is marked by %s as too new for a release that reads only version 1', async (_, write, count) => {
    const [h, other] = [hash(), hash()];
    expect(other.text).toBe('héllo');
    write(h);
    expect([await formatOf('hash'), keys(other).length]).toEqual(['2', count]);
  });

  test('keeps one namespace while another is written', async () => {
    cache({ cache_key: 'fixture' }).a = 1;
    expect([await formatOf('fixture'), sessions().forever]).toEqual(['2', 2]);
  });

  test('is removed whole, on a full server too', async () => {
    await exhaustMemory();
    for (const name of ['hash', 'fixture']) IPCCache.CLEAR(name, { store: store() });
    expect(await redisKeys()).toEqual([]);
  });

  test('is still used after its root was evicted, and made again with no format', async () => {
    await command('HDEL', 'perltie:"fixture"', 'format', 'serial"sessions"');
    const h = Object.assign(sessions(), { added: 3 });
    expect(keys(h).slice(-2)).toEqual(['forever', 'added']);
  });

  test('is found in a RedisHash that has lost its root', async () => {
    await command('DEL', 'perltie:"hash"');
    expectPlainHash(hash());
  });
});
