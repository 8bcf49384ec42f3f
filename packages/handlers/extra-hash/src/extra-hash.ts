import type { Key } from '@perltie/core';
import { StdHash } from '@perltie/std-hash';

/** Perl's Tie::ExtraHash: a StdHash that keeps the arguments of `tie` for a subclass to use. */
export class ExtraHash<V = unknown, Extra extends unknown[] = unknown[], K extends Key = string> extends StdHash<V, K> {
  /** The arguments of `tie`: Perl's `$_[0][1]` and on. */
  readonly extra: Extra;

  constructor(...extra: Extra) {
    super();
    this.extra = extra;
  }
}
