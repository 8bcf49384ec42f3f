import { entries, type Key } from '@perltie/core';
import {
  anyHash,
  Beneath,
  checkOptions,
  ExpiringHash,
  layering,
  type Layering,
  type Lease,
  leaseOf,
  optional,
} from '@perltie/kit';
import type { Deadline } from './expires';
import { TERMS, type Terms } from './terms';

/** The options of TimeoutHash. */
export interface TimeoutHashOptions<V, K = string> extends Terms, Layering {
  /** The first entries. */
  VALUE?: Readonly<Record<string, V>> | ReadonlyMap<K, V> | undefined;
  /** What reading an expired key gives: a value, or a function of the key that is called on each such read. */
  POLICY?: V | ((key: K) => V | void) | undefined;
}

const OPTIONS = { ...TERMS, VALUE: optional(anyHash), ...layering };

/** Timeout, key by key. An expired key does not exist and is not listed, but reading it gives the POLICY. */
export class TimeoutHash<V = unknown, K extends Key = string> extends ExpiringHash<V, K> {
  readonly #beneath: Beneath<unknown, K> | undefined;
  readonly #deadline: Deadline;
  readonly #uses: number | null;
  readonly #policy: unknown;
  /** The keys whose values have been dropped, kept only if there is a POLICY to give for them. */
  #expired: Set<K> | undefined;

  constructor(options?: TimeoutHashOptions<V, K>) {
    const { EXPIRES, NUM_USES, POLICY, VALUE, ...beneath } = checkOptions(new.target.name, OPTIONS, options);
    const given = Beneath.named<V, K>(new.target.name, beneath);
    // Only the hash beneath knows which keys are spellings of an expired one. If it cannot say, it must keep the entry.
    super(given, {
      keepsExpired: POLICY !== undefined && given !== undefined && given.spellingOf('' as K) === undefined,
    });
    this.#beneath = given;
    this.#deadline = EXPIRES;
    this.#uses = NUM_USES;
    this.#policy = POLICY;
    this.#expired = POLICY === undefined ? undefined : new Set();
    for (const [key, value] of VALUE ? entries(VALUE) : []) this.STORE(key as K, value);
  }

  override DEADLINE(now: number): number {
    return Math.min(this.#deadline(now), super.DEADLINE(now));
  }

  override DELETE(key: K): V | undefined {
    this.#expired?.delete(this.#fold(key));
    return super.DELETE(key);
  }

  override CLEAR(): void {
    super.CLEAR();
    this.#expired?.clear();
  }

  override ASSIGN(pairs: readonly (readonly [K, V])[]): void {
    const before = this.#expired;
    this.#expired &&= new Set();
    try {
      super.ASSIGN(pairs);
    } catch (error) {
      this.#expired = before;
      throw error;
    }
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

  protected override leased(key: K): void {
    this.#expired?.delete(this.#fold(key));
  }

  protected override dropped(key: K): void {
    this.#expired?.add(this.#fold(key));
  }

  protected override missed(key: K, expired: boolean): V | undefined {
    if (!expired && !this.#expired?.has(this.#fold(key))) return undefined;
    return (typeof this.#policy === 'function' ? (this.#policy as (key: K) => V)(key) : this.#policy) as V;
  }

  #fold(key: K): K {
    return this.#beneath?.fold(key) ?? key;
  }
}
