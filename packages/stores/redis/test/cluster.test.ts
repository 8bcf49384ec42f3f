import { assign, keys, scalar, tie, tied } from '@perltie/core';
import { describeWith, failure, REDIS_SERVER } from '@perltie/harness';
import { RedisHash, redisStore } from '@perltie/redis';
import { IPCCache } from '@perltie/shared';
import { idOf, useCluster } from './cluster';
import { send } from './raw-client';
import { numbered } from './use-server';

const NAMES = ['a', 'b', 'c', 'd', '', 'é\ud800', '{tag}', 'a{b', 'a}b', '{}', '{}{a}', '}{'];

describeWith([REDIS_SERVER], 'a cluster of three nodes', () => {
  const nodes = useCluster();
  beforeEach(() => Promise.all(nodes.map(({ url }) => send(url, ['FLUSHALL']))));
  const open = (name: string, node = 0, timeout = 30) => tie({}, RedisHash, { url: nodes[node].url, name, timeout });
  const keyCounts = () => Promise.all(nodes.map(({ url }) => send(url, ['DBSIZE'])));

  test('spreads hashes of any name over its nodes, and serves each through any node', async () => {
    for (const name of NAMES) open(name).name = name;
    for (const node of [1, 2]) expect(NAMES.map((name) => open(name, node).name)).toEqual(NAMES);
    expect(await keyCounts()).not.toContain(0);
  });

  test('takes transactions and large changes', () => {
    const h = assign(open('a'), numbered(600, 1));
    tied(h).transaction(() => Object.assign(h, numbered(600, h.k0 + keys(h).length, 'more')));
    expect([scalar(h), h.more599]).toEqual([1200, 601]);
  });

  test('holds a cache with namespaces of any name, and gives it all up', async () => {
    const store = redisStore({ url: nodes[1].url, timeout: 30 });
    for (const namespace of NAMES) new IPCCache({ namespace, store }).set('key', 'x', 60);
    expect([IPCCache.SIZE('IPCC', { store }), IPCCache.PURGE('IPCC', { store })]).toEqual([2 * NAMES.length, 0]);
    IPCCache.CLEAR('IPCC', { store });
    expect(await keyCounts()).toEqual([0, 0, 0]);
  });

  test('is followed when it moves a hash to another node', async () => {
    const h = Object.assign(open('moving'), { a: 1 });
    const from = nodes[(await keyCounts()).findIndex(Boolean)];
    const to = nodes.find((node) => node !== from)!;
    const slot = String(await send(from.url, ['CLUSTER', 'KEYSLOT', 'perltie:"moving"']));
    await send(to.url, ['CLUSTER', 'SETSLOT', slot, 'IMPORTING', await idOf(from)]);
    await send(from.url, ['CLUSTER', 'SETSLOT', slot, 'MIGRATING', await idOf(to)]);
    const moving = (await send(from.url, ['KEYS', '*'])) as string[];
    await send(from.url, ['MIGRATE', '127.0.0.1', `${to.port}`, '', '0', '30000', 'KEYS', ...moving]);
    expect(() => open('moving', 0, 0.3)).toThrow(failure(expect.stringMatching(/^ERR_REDIS_(REFUSED|TIMEOUT)$/)));
    for (const node of [to, from]) await send(node.url, ['CLUSTER', 'SETSLOT', slot, 'NODE', await idOf(to)]);
    h.a++;
    expect([h.a, await send(from.url, ['DBSIZE'])]).toEqual([2, 0]);
  });
});
