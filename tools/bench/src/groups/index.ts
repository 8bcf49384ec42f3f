import type { Contest } from '../contest';
import { expiry, lru, memoizing } from './caches';
import { floor } from './floor';
import { listKeyed } from './list-keyed';
import { patterns, routes } from './patterns';
import { dbFile, perl } from './perl';
import { shared } from './shared';

/** The groups that are timed beside a peer. */
export const GROUPS: Record<string, Contest[]> = {
  floor,
  perl,
  lru,
  expiry,
  memoize: memoizing,
  'list-keyed': listKeyed,
  routes,
  match: patterns,
  shared: [...shared, ...dbFile],
};
