import {
  assign,
  del,
  exists,
  get,
  holds,
  nameOf,
  peek,
  peekKeys,
  PerltieError,
  scalar,
  set,
  show,
  tied,
} from '@perltie/core';
import { isPersistent, type Layering, ListedHash, textKey, type Underlay, underlay } from '@perltie/kit';
import { checkArgument, checkOptions, layering } from '@perltie/options';
import { StdHash } from '@perltie/std-hash';
import * as z from 'zod';
import { type HashSchema, isHashSchema, type Rules, rulesOf } from './rules';

const SCHEMA = z.custom<HashSchema>(isHashSchema).describe('a z.object or a z.record');

type Name<S extends HashSchema> = keyof z.output<S> & string;

/** A hash that obeys a zod schema. Every write is parsed, and one that fails changes nothing. */
export class Checked<S extends HashSchema = HashSchema> extends ListedHash {
  /** Gives the tied hash the schema's type. */
  declare readonly SHAPE: z.output<S>;
  /** Lets `set` and `assign` take what the schema takes, such as `'80'` where it coerces. */
  declare readonly INPUT: z.input<S>;

  readonly #rules: Rules;
  readonly #beneath: Underlay<unknown>;
  readonly #hash: object;
  readonly #memory: StdHash | undefined;
  /** The named keys that have no default and cannot be left out. */
  readonly #required: Set<string>;

  constructor(schema: S, options?: Layering) {
    super();
    this.#rules = rulesOf(checkArgument(nameOf(this), 'schema', SCHEMA, schema));
    const given = underlay(nameOf(this), checkOptions(nameOf(this), layering, options));
    this.#beneath = given ?? underlay(nameOf(this), { TIE: [StdHash] })!;
    this.#hash = this.#beneath.hash;
    this.#memory = given ? undefined : tied<StdHash>(this.#hash);
    this.#required = new Set(this.#rules.named.filter((key) => !this.#withoutValue(key).success));
    for (const [key, value] of this.#defaults()) if (!holds(this.#hash, key)) set(this.#hash, key, value);
  }

  get PERSISTENT(): boolean {
    return isPersistent(this.#hash);
  }

  FETCH<K extends Name<S>>(key: K): z.output<S>[K] | undefined {
    return get(this.#hash, this.#spelled(key));
  }

  STORE(key: string, value: unknown): void {
    const [name, parsed] = this.#parse(key, value);
    if (this.#rules.whole) this.#checkWhole(`store ${show(key)}`, this.#contents().set(name, parsed));
    set(this.#hash, name, parsed);
  }

  EXISTS(key: string): boolean {
    return exists(this.#hash, this.#spelled(key));
  }

  HOLDS(key: string): boolean {
    return holds(this.#hash, this.#spelled(key));
  }

  PEEK<K extends Name<S>>(key: K): z.output<S>[K] | undefined {
    return peek(this.#hash, this.#spelled(key));
  }

  /** A key with a default goes back to it. */
  DELETE<K extends Name<S>>(key: K): z.output<S>[K] | undefined {
    const name = this.#spelled(key);
    if (this.#required.has(name)) throw this.#error('ERR_REQUIRED_KEY', `cannot delete the required key ${show(key)}`);
    const fallback = this.#rules.named.includes(name) ? this.#withoutValue(name).data : undefined;
    if (this.#rules.whole) {
      const after = this.#contents();
      if (fallback === undefined) after.delete(name);
      else after.set(name, fallback);
      this.#checkWhole(`delete ${show(key)}`, after);
    }
    if (fallback === undefined) return del(this.#hash, name);
    const old = peek(this.#hash, name);
    set(this.#hash, name, fallback);
    return old;
  }

  override CLEAR(): void {
    this.ASSIGN([]);
  }

  /** Replaces the contents, all or nothing. It may not lose a required key that the hash has. */
  ASSIGN(pairs: readonly (readonly [string, unknown])[]): void {
    const after = new Map(pairs.map(([key, value]) => this.#parse(key, value)));
    for (const [key, value] of this.#defaults()) if (!after.has(key)) after.set(key, value);
    const lost = [...this.#required].find((key) => !after.has(key) && holds(this.#hash, key));
    if (lost !== undefined) throw this.#error('ERR_REQUIRED_KEY', `cannot drop the required key ${show(lost)}`);
    this.#checkWhole('replace the contents', after);
    assign(this.#hash, after);
  }

  KEYS(): string[] {
    return peekKeys(this.#hash);
  }

  SCALAR(): number {
    return scalar(this.#hash);
  }

  DESTROY(): void {
    this.#beneath.release();
  }

  /** The required keys that have not been stored yet. A hash starts without them. */
  missing(): string[] {
    return [...this.#required].filter((key) => !holds(this.#hash, key));
  }

  protected override front(): string | undefined {
    return this.#memory ? this.#memory.FIRSTKEY() : this.KEYS()[0];
  }

  #spelled(key: string): string {
    return this.#rules.field(textKey(this, key))?.key ?? key;
  }

  #parse(key: string, value: unknown): [string, unknown] {
    const field = this.#rules.field(textKey(this, key));
    if (!field) {
      const { named } = this.#rules;
      const hint = named.length > 0 ? `the keys are ${named.join(', ')}` : "it does not fit the record's key schema";
      throw this.#error('ERR_UNKNOWN_KEY', `unknown key ${show(key)}; ${hint}`);
    }
    const { success, data, error } = z.safeParse(field.schema, value);
    if (!success) throw this.#error('ERR_BAD_VALUE', `cannot store ${show(value)} at ${show(key)}`, error);
    return [field.key, data];
  }

  #withoutValue(key: string) {
    // Inside an object, as an optional key may be left out even where `undefined` itself is refused.
    const { success, data } = z.safeParse(z.object({ value: this.#rules.field(key)!.schema }), {});
    return { success, data: data?.value };
  }

  #defaults(): [string, unknown][] {
    return this.#rules.named
      .map((key): [string, unknown] => [key, this.#withoutValue(key).data])
      .filter(([, value]) => value !== undefined);
  }

  #contents(): Map<string, unknown> {
    return new Map(peekKeys(this.#hash).map((key) => [key, peek(this.#hash, key)]));
  }

  /** A refinement of the whole is written for a complete object, so it waits until the required keys are there. */
  #checkWhole(action: string, contents: Map<string, unknown>): void {
    if (!this.#rules.whole || [...this.#required].some((key) => !contents.has(key))) return;
    const { error } = z.safeParse(this.#rules.whole, Object.fromEntries(contents));
    if (error) throw this.#error('ERR_BAD_VALUE', `cannot ${action}`, error);
  }

  #error(code: string, message: string, cause?: z.core.$ZodError): PerltieError {
    const reasons = cause?.issues.map(({ path, message }) =>
      path.length > 0 ? `${path.join('.')}: ${message}` : message,
    );
    return new PerltieError(
      code,
      `${nameOf(this)}: ${message}${reasons ? `: ${reasons.join('; ')}` : ''}`,
      cause && { cause },
    );
  }
}
