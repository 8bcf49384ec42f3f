import { randomUUID } from 'node:crypto';
import { tie } from 'perltie';
import { Lower, Preserve, Upper } from 'perltie/case';
import { Checked } from 'perltie/checked';
import { Expire, ExpireFile } from 'perltie/expire';
import { ExtraHash } from 'perltie/extra-hash';
import { Indexed, IxHash } from 'perltie/indexed';
import { ListKeyedHash } from 'perltie/list-keyed';
import { ExpireLRU, LRU, LRUExpires } from 'perltie/lru';
import { TieMemoize } from 'perltie/memoize';
import { RedisHash } from 'perltie/redis';
import { HashRegex, RegexpHash } from 'perltie/regexp-hash';
import { DBFile, IPCCache, SharedCache } from 'perltie/shared';
import { MapHash, RefHash, StdHash } from 'perltie/std-hash';
import { SubHash } from 'perltie/sub-hash';
import { TimeoutHash } from 'perltie/timeout';
import * as z from 'zod';
import type { Numbers } from './contest';

/** Room for the largest workload. */
const ROOM = 1_000_000;

/** A new, empty hash of each kind. Files go in the working folder, which the benchmark removes. */
export const HANDLERS = {
  StdHash: () => tie({}, StdHash<number>),
  ExtraHash: () => tie({}, ExtraHash<number>),
  Lower: () => tie({}, Lower<number>),
  Upper: () => tie({}, Upper<number>),
  Preserve: () => tie({}, Preserve<number>),
  Indexed: () => tie({}, Indexed<number>),
  IxHash: () => tie({}, IxHash<number>),
  RefHash: () => tie({}, RefHash<number>),
  MapHash: () => tie({}, MapHash<number>, new Map<string, number>()),
  ListKeyedHash: () => tie({}, ListKeyedHash<number>),
  SubHash: () => tie({}, SubHash<number>, () => (_key, value) => value),
  TieMemoize: () => tie({}, TieMemoize<number>, () => undefined),
  Expire: () => tie({}, Expire<number>, { LIFETIME: 3600 }),
  ExpireFile: () => tie({}, ExpireFile<number>),
  LRU: () => tie({}, LRU<number>, ROOM),
  LRUExpires: () => tie({}, LRUExpires<number>, { ENTRIES: ROOM }),
  ExpireLRU: () => tie({}, ExpireLRU<number>, { CACHESIZE: ROOM }),
  TimeoutHash: () => tie({}, TimeoutHash<number>),
  RegexpHash: () => tie({}, RegexpHash<number>),
  HashRegex: () => tie({}, HashRegex<number>),
  Checked: () => tie({}, Checked, z.record(z.string(), z.number())),
  DBFile: () => tie({}, DBFile<number>, randomUUID()),
  IPCCache: () => tie({}, IPCCache<number>, { cache_key: randomUUID() }),
  SharedCache: () =>
    tie({}, SharedCache<number>, { ipc_key: randomUUID(), load_callback: () => 0, validate_callback: () => true }),
  RedisHash: () => tie({}, RedisHash<number>, { url: process.env.BENCH_REDIS_URL!, name: randomUUID(), timeout: 120 }),
} satisfies Record<string, () => Numbers>;

export type HandlerName = keyof typeof HANDLERS;

/** Uses several handler classes, as a real program would, so that core's traps are not compiled for just one. */
export function warmUp(): void {
  const names = ['StdHash', 'ExtraHash', 'Lower', 'Indexed', 'LRU', 'Expire', 'SubHash'] as const;
  const hashes = names.map((name): Numbers => HANDLERS[name]());
  for (let round = 0; round < 20_000; round++) {
    for (const hash of hashes) hash[`key${round % 50}`] = hash[round % 50] ?? round;
  }
}
