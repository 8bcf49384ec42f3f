import { type Key, type KeyLike, toKey } from '@perltie/core';
import { type Contents, contentsOf } from '@perltie/kit';
import { StdHash } from './std-hash';

/** Perl's Tie::RefHash: a hash whose keys may be objects, and are listed as those objects. */
export class RefHash<V = unknown, K extends Key = Key> extends StdHash<V, K> {
  constructor(...contents: Contents<V, KeyLike>) {
    super();
    for (const [key, value] of contentsOf<V, Key>(this, contents, toKey)) this.STORE(key as K, value);
  }
}
