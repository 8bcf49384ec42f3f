import type { Key } from '@perltie/core';
import { ExpiringHash, type Layering, type Lease, leaseOf, milliseconds, underlay } from '@perltie/kit';
import { checkOptions, count, layering, seconds } from '@perltie/options';

export interface ExpireOptions extends Layering {
  /** Seconds from the STORE until an entry is gone. 0, the default, is for ever. */
  LIFETIME?: number;
  /** Uses until an entry is gone, of which the STORE is the first. 0, the default, is any number. */
  NUM_USES?: number;
}

const OPTIONS = { LIFETIME: seconds.default(0), NUM_USES: count.default(0), ...layering };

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
