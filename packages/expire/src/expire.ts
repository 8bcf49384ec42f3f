import type { Key } from '@perltie/core';
import {
  checkOptions,
  count,
  ExpiringHash,
  layering,
  type Layering,
  type Lease,
  leaseOf,
  milliseconds,
  optional,
  seconds,
  underlay,
} from '@perltie/kit';

export interface ExpireOptions extends Layering {
  /** Seconds from the STORE until an entry is gone. 0, the default, is for ever. */
  LIFETIME?: number;
  /** Uses until an entry is gone, of which the STORE is the first. 0, the default, is any number. */
  NUM_USES?: number;
}

const OPTIONS = { LIFETIME: optional(seconds, 0), NUM_USES: optional(count, 0), ...layering };

/** Perl's Memoize::Expire: entries expire by age, by use or by whichever comes first. */
export class Expire<V = unknown, K extends Key = string> extends ExpiringHash<V, K> {
  readonly #milliseconds: number;
  readonly #reads: number | null;

  constructor(options?: ExpireOptions) {
    const { LIFETIME, NUM_USES, ...beneath } = checkOptions(new.target.name, OPTIONS, options);
    super(underlay(new.target.name, beneath));
    this.#milliseconds = milliseconds(LIFETIME);
    this.#reads = NUM_USES > 0 ? NUM_USES - 1 : null;
  }

  protected lease(_key: K, value: V, now: number): Lease<V> {
    return leaseOf(value, this.#milliseconds > 0 ? now + this.#milliseconds : null, this.#reads);
  }
}
