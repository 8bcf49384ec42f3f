import type { Key } from '@perltie/core';
import {
  asKey,
  Beneath,
  checkOptions,
  count,
  ExpiringHash,
  expiryChecks,
  type ExpiryOptions,
  layering,
  type Layering,
  type Lease,
  leaseOf,
  lifetimeIn,
  milliseconds,
  optional,
  seconds,
} from '@perltie/kit';

/** The options of Expire. */
export interface ExpireOptions<V = unknown, K = string> extends Layering, ExpiryOptions<V, K> {
  /** Seconds from the STORE until an entry is gone. 0, the default, is for ever. */
  LIFETIME?: number | undefined;
  /** Uses until an entry is gone, of which the STORE is the first. 0, the default, is any number. */
  NUM_USES?: number | undefined;
}

const OPTIONS = { LIFETIME: optional(seconds, 0), NUM_USES: optional(count, 0), ...expiryChecks, ...layering };

const deadlineOf = (lifetime: number, now: number) => (lifetime > 0 ? now + lifetime : null);

/** Perl's Memoize::Expire: entries expire by age, by use or by whichever comes first. */
export class Expire<V = unknown, K extends Key = string> extends ExpiringHash<V, K> {
  /** LIFETIME, in milliseconds; 0 is for ever. */
  readonly #lifetime: number;
  /** The reads that a new entry allows; `null` is any number. */
  readonly #reads: number | null;
  /** The lifetime that `set` was given, on its way through STORE, which a subclass may have overridden. */
  #ownLifetime: number | undefined;

  constructor(options?: ExpireOptions<V, K>) {
    const { LIFETIME, NUM_USES, SLIDING, on_expire, ...beneath } = checkOptions(new.target.name, OPTIONS, options);
    const lifetime = milliseconds(LIFETIME);
    super(Beneath.named(new.target.name, beneath), {
      onExpire: on_expire,
      renew: SLIDING ? (lease, now) => deadlineOf(lease.lifetime ?? lifetime, now) : undefined,
    });
    this.#lifetime = lifetime;
    this.#reads = NUM_USES > 0 ? NUM_USES - 1 : null;
  }

  override DEADLINE(now: number): number {
    return Math.min(deadlineOf(this.#lifetime, now) ?? Infinity, super.DEADLINE(now));
  }

  /** Stores a value that lasts for `seconds`, in place of LIFETIME. 0 or `Infinity` is for ever. */
  set(...args: [key: K, value: V, seconds?: number | undefined]): void {
    const lifetime = lifetimeIn(this, args);
    this.#ownLifetime = lifetime === Infinity ? 0 : lifetime;
    try {
      this.STORE(asKey(args[0]), args[1]);
    } finally {
      this.#ownLifetime = undefined;
    }
  }

  /** The seconds until a key expires: `Infinity` if it never will, and `undefined` if it does not exist. */
  time_left(key: K): number | undefined {
    const now = Date.now();
    const lease = this.liveLease(asKey(key), now);
    return lease && ((lease.expires ?? Infinity) - now) / 1000;
  }

  protected lease(_key: K, value: V, now: number): Lease<V> {
    const own = this.#ownLifetime;
    if (own === undefined) return leaseOf(value, deadlineOf(this.#lifetime, now), this.#reads);
    this.#ownLifetime = undefined;
    return { ...leaseOf(value, deadlineOf(own, now), this.#reads), lifetime: own };
  }
}
