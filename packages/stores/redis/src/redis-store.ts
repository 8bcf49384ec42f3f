import type { Store } from '@perltie/shared';
import { checkServerOptions, type RedisOptions } from './options';
import { RedisVolume } from './redis-volume';
import { Server } from './server';

/** A `store` that puts an IPCCache or a SharedCache on a Redis server. It connects when it is first used. */
export function redisStore(options: RedisOptions): Store {
  const server = new Server('redisStore', checkServerOptions('redisStore', {}, options));
  return {
    has: (key) => new RedisVolume(server, key).exists(),
    open: (key) => new RedisVolume(server, key).open(),
  };
}
