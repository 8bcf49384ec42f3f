export { RedisHash, type RedisHashOptions } from './redis-hash';
export { redisStore } from './redis-store';
export type { RedisOptions } from './options';
export type { TlsOptions } from './tls-options';
