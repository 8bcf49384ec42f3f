import { tie } from '@perltie/core';
import { describeWith, REDIS_SERVER, RedisServer } from '@perltie/harness';
import { RedisHash } from '@perltie/redis';
import { idOf, meet, says, until, useCluster } from './cluster';
import { send } from './raw-client';

const SETTINGS = ['--cluster-node-timeout', '1500', '--repl-diskless-sync-delay', '0'];

describeWith([REDIS_SERVER], 'a cluster', () => {
  const nodes = useCluster(...SETTINGS);

  test("is still used after the URL's own node has died, and its replica has taken over", async () => {
    const primaries = [...nodes];
    const [primary] = primaries;
    const replica = await RedisServer.startNode(...SETTINGS);
    nodes.push(replica);
    await meet(replica, primaries);
    const id = await idOf(primary);
    await until(() => says(replica, 'CLUSTER NODES', id));
    await send(replica.url, ['CLUSTER', 'REPLICATE', id]);
    for (const node of nodes) await until(() => says(node, 'CLUSTER NODES', `slave ${id}`));

    const hashes = [...'abcdefgh'].map((name) => tie({}, RedisHash<number>, { url: primary.url, name, timeout: 40 }));
    for (const h of hashes) h.n = 1;
    const held = await send(primary.url, ['DBSIZE']);
    expect(held).toBeGreaterThan(0);
    await until(async () => (await send(replica.url, ['DBSIZE'])) === held);
    await primary.stop();
    // The worker must have seen the connection close, or the first call would be sent on it, and fail.
    await until(() => says(replica, 'CLUSTER NODES', 'fail'));
    expect(hashes.map((h) => ++h.n)).toEqual(hashes.map(() => 2));
  }, 120_000);
});
