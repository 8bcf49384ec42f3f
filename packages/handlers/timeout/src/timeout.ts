import { anything, checkOptions, isCurrent, type Lease, leaseOf } from '@perltie/kit';
import { TERMS, type Terms } from './terms';

/** The options of Timeout. */
export interface TimeoutOptions<V> extends Terms {
  /** The first value. */
  VALUE?: V | undefined;
  /** What a read gives after expiry: a value, or a function that is called on each such read. */
  POLICY?: V | (() => V | void) | undefined;
}

const OPTIONS = { ...TERMS, VALUE: anything };

/** Perl's Tie::Scalar::Timeout: a scalar that expires after a time or a number of reads. A write renews it. */
export class Timeout<V = unknown> {
  readonly #terms: (value: V | undefined) => Lease<V | undefined>;
  readonly #policy: unknown;
  #lease: Lease<V | undefined>;

  constructor(options?: TimeoutOptions<V>) {
    const { EXPIRES, NUM_USES, POLICY, VALUE } = checkOptions(new.target.name, OPTIONS, options);
    this.#terms = (value) => leaseOf(value, EXPIRES(Date.now()), NUM_USES);
    this.#policy = POLICY;
    this.#lease = this.#terms(VALUE as V);
  }

  get TIE_KIND(): 'scalar' {
    return 'scalar';
  }

  FETCH(): V | undefined {
    const lease = this.#lease;
    if (!isCurrent(lease)) {
      this.#lease = leaseOf(undefined, null, 0);
      return (typeof this.#policy === 'function' ? (this.#policy as () => V)() : this.#policy) as V;
    }
    if (lease.uses === 1) this.#lease = leaseOf(undefined, null, 0);
    else if (lease.uses !== null) lease.uses--;
    return lease.value;
  }

  STORE(value: V | undefined): void {
    this.#lease = this.#terms(value);
  }

  /** The value, with no use spent and no POLICY function called. */
  PEEK(): V | undefined {
    if (isCurrent(this.#lease)) return this.#lease.value;
    return typeof this.#policy === 'function' ? undefined : (this.#policy as V);
  }
}
