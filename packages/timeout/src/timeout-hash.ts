import { entries, type Key } from '@perltie/core';
import {
  anyHash,
  checkOptions,
  ExpiringHash,
  layering,
  type Layering,
  type Lease,
  leaseOf,
  optional,
  underlay,
} from '@perltie/kit';
import type { Deadline } from './expires';
import { TERMS, type Terms } from './terms';

export interface TimeoutHashOptions<V, K = string> extends Terms, Layering {
  /** The first entries. */
  VALUE?: Readonly<Record<string, V>>;
  /** What reading an expired key gives: a value, or a function of the key that is called on each such read. */
  POLICY?: V | ((key: K) => V | void);
}

const OPTIONS = { ...TERMS, VALUE: optional(anyHash), ...layering };

/** Timeout, key by key. An expired key does not exist and is not listed, but reading it gives the POLICY. */
export class TimeoutHash<V = unknown, K extends Key = string> extends ExpiringHash<V, K> {
  readonly #deadline: Deadline;
  readonly #uses: number | null;
  readonly #policy: unknown;
  /** The keys whose values have been dropped, kept only if there is a POLICY to give for them. */
  readonly #expired: Set<K> | undefined;

  constructor(options?: TimeoutHashOptions<V, K>) {
    const { EXPIRES, NUM_USES, POLICY, VALUE, ...beneath } = checkOptions(new.target.name, OPTIONS, options);
    super(underlay(new.target.name, beneath));
    this.#deadline = EXPIRES;
    this.#uses = NUM_USES;
    this.#policy = POLICY;
    this.#expired = POLICY === undefined ? undefined : new Set();
    for (const [key, value] of VALUE ? entries(VALUE) : []) this.STORE(key as K, value);
  }

  override STORE(key: K, value: V): void {
    super.STORE(key, value);
    if (this.#expired?.has(key) && this.HOLDS(key)) this.#expired.delete(key);
  }

  override DELETE(key: K): V | undefined {
    this.#expired?.delete(key);
    return super.DELETE(key);
  }

  override CLEAR(): void {
    super.CLEAR();
    this.#expired?.clear();
  }

  /** Forgets every expired key, which then reads as one that was never stored. Returns how many there were. */
  override purge(): number {
    const dropped = super.purge();
    const forgotten = this.#expired?.size ?? dropped;
    this.#expired?.clear();
    return forgotten;
  }

  protected lease(_key: K, value: V, now: number): Lease<V> {
    return leaseOf(value, this.#deadline(now), this.#uses);
  }

  protected override dropped(key: K): void {
    this.#expired?.add(key);
  }

  protected override missed(key: K, expired: boolean): V | undefined {
    if (!expired && !this.#expired?.has(key)) return undefined;
    return (typeof this.#policy === 'function' ? (this.#policy as (key: K) => V)(key) : this.#policy) as V;
  }
}
