import { tie } from '@perltie/core';
import { RedisServer } from '@perltie/harness';
import { RedisHash, redisStore } from '@perltie/redis';
import { IPCCache } from '@perltie/shared';
import { Server } from '../src/server';
import { send } from './raw-client';

/** One server for a `describe`, which each test finds empty. */
export function useServer() {
  let server: RedisServer;
  beforeAll(async () => (server = await RedisServer.start()));
  afterAll(() => server.stop());
  beforeEach(() => send(server.url, ['CONFIG', 'SET', 'maxmemory', '0'], ['FLUSHALL']));

  // A loaded machine is no reason to fail.
  const options = () => ({ url: server.url, timeout: 30 });
  const store = () => redisStore(options());
  const command = (...parts: (string | Buffer)[]) => send(server.url, parts);
  return {
    options,
    store,
    command,
    hash: (more = {}) => tie({}, RedisHash, { ...options(), name: 'hash', ...more }),
    cache: (more = {}) => tie({}, IPCCache, { store: store(), ...more }),
    redisKeys: (pattern = '*') => command('KEYS', pattern) as Promise<string[]>,
    exhaustMemory: () => command('CONFIG', 'SET', 'maxmemory', '1'),
  };
}

/** Runs `act` once, just before the script is called for this operation, after letting `skipped` such calls through. */
export function before(operation: string, act: () => unknown, skipped = 0): void {
  const run = Server.prototype.run;
  const spy = jest.spyOn(Server.prototype, 'run').mockImplementation(function (this: Server, ...args) {
    if (args[2] === operation && skipped-- === 0) {
      spy.mockRestore();
      act();
    }
    return run.apply(this, args);
  });
}

/** `{ k0: value, k1: value, ... }` */
export function numbered(count: number, value: unknown, prefix = 'k'): Record<string, unknown> {
  return Object.fromEntries(Array.from({ length: count }, (_, n) => [`${prefix}${n}`, value]));
}
