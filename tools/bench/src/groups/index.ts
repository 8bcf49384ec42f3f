import type { Contest } from '../contest';
import { arrays } from './arrays';
import { builtins } from './builtins';
import { expiry, lru, memoizing } from './caches';
import { floor } from './floor';
import { io } from './io';
import { listKeyed } from './list-keyed';
import { operations } from './operations';
import { patterns, routes } from './patterns';
import { dbFile, perl } from './perl';
import { shared } from './shared';
import { tieFile } from './tie-file';

/** The groups that are timed beside a peer. */
export const GROUPS: Record<string, Contest[]> = {
  operations,
  floor,
  perl,
  arrays,
  file: tieFile,
  io,
  builtins,
  lru,
  expiry,
  memoize: memoizing,
  'list-keyed': listKeyed,
  routes,
  match: patterns,
  shared: [...shared, ...dbFile],
};
