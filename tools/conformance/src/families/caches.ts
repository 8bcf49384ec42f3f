import { tie, tieScalar } from 'perltie';
import { Expire } from 'perltie/expire';
import { ExpireLRU, LRU, LRUExpires } from 'perltie/lru';
import { memoize } from 'perltie/memoize';
import { Timeout } from 'perltie/timeout';
import type { Family } from '../replay';

const HANDLERS: Record<string, new (...args: never[]) => object> = { LRU, LRUExpires, Expire, ExpireLRU };

export const caches: Family = {
  suites: {
    lru: { live: true },
    'lru-expires': { live: false },
    expire: { live: true },
    'expire-lru': { live: true },
    timeout: { live: false },
  },
  start: (handler, args) =>
    handler === 'Timeout' ? tieScalar(Timeout, ...(args as never[])) : tie({}, HANDLERS[handler], ...(args as never[])),
  memoize: (fn, hash) => memoize(fn, { SCALAR_CACHE: ['HASH', hash] }),
};
