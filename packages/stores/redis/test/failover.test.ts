import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { tie } from '@perltie/core';
import { describeWith, failure, REDIS_SERVER, RedisServer } from '@perltie/harness';
import { RedisHash } from '@perltie/redis';
import { send } from './raw-client';

// It runs on a thread of its own, since perltie blocks this one.
const PROXY = `
  const net = require('node:net');
  const { parentPort, workerData: primaryPort } = require('node:worker_threads');
  const proxy = net.createServer((client) => {
    const server = net.connect(Atomics.load(primaryPort, 0), '127.0.0.1');
    client.on('error', () => {}).pipe(server.on('error', () => {})).pipe(client);
  });
  proxy.listen(0, '127.0.0.1', () => parentPort.postMessage(proxy.address().port));`;

describeWith([REDIS_SERVER], 'when the primary behind an address becomes a replica', () => {
  const primaryPort = new Int32Array(new SharedArrayBuffer(4));
  let old: RedisServer, next: RedisServer, proxy: Worker, h: Record<string, unknown>;
  const open = (url: string) => tie({}, RedisHash, { url, name: 'hash', timeout: 30 });

  beforeEach(async () => {
    // The old primary keeps its stale data, since the copy from the new one does not begin.
    [old, next] = await Promise.all([RedisServer.start(), RedisServer.start('--repl-diskless-sync-delay', '600')]);
    Atomics.store(primaryPort, 0, old.port);
    proxy = new Worker(PROXY, { eval: true, workerData: primaryPort });
    const [port] = await once(proxy, 'message');
    h = Object.assign(open(`redis://127.0.0.1:${port}`), { a: 'old' });
    await send(old.url, ['REPLICAOF', '127.0.0.1', `${next.port}`]);
  });
  afterEach(() => Promise.all([proxy.terminate(), old.stop(), next.stop()]));

  test.each([
    ['answers as a replica', ['PING']],
    ['refuses to answer until it has caught up', ['CONFIG', 'SET', 'replica-serve-stale-data', 'no']],
  ])('the next write goes to the new primary, if the old one %s', async (_, command) => {
    await send(old.url, command);
    Atomics.store(primaryPort, 0, next.port);
    h.a = 'new';
    expect(open(next.url).a).toBe('new');
  });

  test('so it does if the old one is cut off, and still takes itself for a primary', async () => {
    await send(old.url, ['REPLICAOF', 'NO', 'ONE'], ['CONFIG', 'SET', 'min-replicas-to-write', '1']);
    Atomics.store(primaryPort, 0, next.port);
    h.a = 'new';
    expect(open(next.url).a).toBe('new');
  });

  test('the next read does too', () => {
    Atomics.store(primaryPort, 0, next.port);
    open(next.url).a = 'new';
    expect(h.a).toBe('new');
  });

  test('reads work and writes are refused, until the address leads to the new primary', () => {
    expect(h.a).toBe('old');
    expect(() => (h.a = 'refused')).toThrow(failure('ERR_REDIS_REFUSED', 'READONLY'));
    Atomics.store(primaryPort, 0, next.port);
    h.a = 'new';
    expect(open(next.url).a).toBe('new');
  });
});
