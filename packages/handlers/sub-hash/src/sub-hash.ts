import { atOnce, type Box, type HashOf, isBox, nameOf, tie, tied } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';
import { ListedHash, textKey } from '@perltie/kit';
import { StdHash } from '@perltie/std-hash';

/** The parameters as `tie` takes them: any may be a box. */
export type Boxed<Params extends unknown[]> = { [N in keyof Params]: Params[N] | Box<Params[N]> };

/** Computes what a key reads as. */
export type Sub<V, Params extends unknown[]> = (
  key: string,
  value: V,
  self: SubHash<V, Params>,
  ...params: Params
) => V;

/** Makes the function for a key when a value is first stored there. Anything but a function means none. */
export type Gensub<V, Params extends unknown[]> = (
  ...args: Parameters<Sub<V, Params>>
) => Sub<V, Params> | undefined | null | false | void;

/** Perl's Sub::Hash: each key may have a function, made when it is first stored and run each time it is read. */
export class SubHash<V = unknown, Params extends unknown[] = []> extends ListedHash {
  readonly #valhash = tie({}, StdHash<V>);
  readonly #subhash = tie({}, StdHash<Sub<V, Params>>);
  readonly #values = tied(this.#valhash);
  readonly #subs = tied(this.#subhash);
  #gensub: Gensub<V, Params>;
  #params: unknown[];

  constructor(gensub: Gensub<V, Params>, ...params: Boxed<Params>) {
    super();
    this.#gensub = this.#checked('gensub', gensub);
    this.#params = params;
  }

  get SEES_VALUES(): boolean {
    return true;
  }

  FETCH(key: string): V | undefined {
    const value = this.#values.FETCH(textKey(this, key));
    const sub = this.#subs.FETCH(key);
    return sub ? sub(key, value!, this, ...this.params()) : value;
  }

  STORE(key: string, value: V): void {
    if (this.#subs.FETCH(textKey(this, key))) return this.#values.STORE(key, value);
    // As in Perl, gensub can read the new value from the hash; if it throws, the old one comes back.
    const existed = this.#values.EXISTS(key);
    const old = this.#values.FETCH(key);
    this.#values.STORE(key, value);
    try {
      const sub = atOnce(this, 'gensub', this.#gensub(key, value, this, ...this.params()));
      if (typeof sub === 'function') this.#subs.STORE(key, sub);
    } catch (error) {
      if (existed) this.#values.STORE(key, old!);
      else this.#values.DELETE(key);
      throw error;
    }
  }

  EXISTS(key: string): boolean {
    return this.HOLDS(key);
  }

  HOLDS(key: string): boolean {
    return this.#values.EXISTS(textKey(this, key));
  }

  FOLD(key: string): string | undefined {
    return textKey(this, key);
  }

  /** Removes the value and the function. Returns the value as it was stored. */
  DELETE(key: string): V | undefined {
    this.#subs.DELETE(textKey(this, key));
    return this.#values.DELETE(key);
  }

  override CLEAR(): void {
    this.#subs.CLEAR();
    this.#values.CLEAR();
  }

  SCALAR(): number {
    return this.#values.SCALAR();
  }

  KEYS(): string[] {
    return this.#values.KEYS();
  }

  /** The value as it was stored: no function runs. */
  PEEK(key: string): V | undefined {
    return this.#values.FETCH(key);
  }

  protected override front(): string | undefined {
    return this.#values.FIRSTKEY();
  }

  /** The functions, as a live hash. */
  subhash(): HashOf<Sub<V, Params>> {
    return this.#subhash;
  }

  /** The stored values, as a live hash. */
  valhash(): HashOf<V> {
    return this.#valhash;
  }

  /** Gets or sets the function of a key. Setting one makes the key exist. */
  sub(key: string, sub?: Sub<V, Params>): Sub<V, Params> | undefined {
    if (sub !== undefined) {
      this.#subs.STORE(textKey(this, key), this.#checked('sub', sub));
      if (!this.#values.EXISTS(key)) this.#values.STORE(key, undefined as V);
    }
    return this.#subs.FETCH(key);
  }

  /** Gets or sets the stored value of a key, and runs no function. */
  value(key: string, ...value: [] | [V]): V | undefined {
    if (value.length === 1) this.#values.STORE(textKey(this, key), value[0]);
    return this.#values.FETCH(key);
  }

  /** Gets or sets the function that makes functions. */
  gensub(gensub?: Gensub<V, Params>): Gensub<V, Params> {
    if (gensub !== undefined) this.#gensub = this.#checked('gensub', gensub);
    return this.#gensub;
  }

  /** Gets or replaces the parameters. A box is given as its current value. */
  params(...params: Boxed<Params> | []): Params {
    if (params.length > 0) this.#params = params;
    return this.#params.map((param) => (isBox(param) ? param.value : param)) as Params;
  }

  #checked<F>(name: string, given: F): F {
    if (typeof given === 'function') return given;
    throw badArgument(`${nameOf(this)}: ${name} must be a function`, given);
  }
}
