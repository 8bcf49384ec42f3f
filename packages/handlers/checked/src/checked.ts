import { accessTo, nameOf, PerltieError, show } from '@perltie/core';
import {
  ABSENT,
  Beneath,
  type Check,
  checkArgument,
  checkOptions,
  isPrivate,
  Layer,
  layering,
  type Layering,
  OwnKeys,
  textKey,
} from '@perltie/kit';
import { sameEntry } from '@perltie/kit/internal';
import { StdHash } from '@perltie/std-hash';
import * as z from 'zod';
import { type HashSchema, isHashSchema, parseAtOnce, type Rules, rulesOf } from './rules';

const SCHEMA: Check<HashSchema> = { takes: 'a z.object or a z.record', passes: isHashSchema };

type Name<S extends HashSchema> = keyof z.output<S> & string;

/** A hash that obeys a zod schema. Every write is parsed, and one that fails changes nothing. */
export class Checked<S extends HashSchema = HashSchema> extends Layer {
  /** Gives the tied hash the schema's type. */
  declare readonly SHAPE: z.output<S>;
  /** Lets `set` and `assign` take what the schema takes, such as `'80'` where it coerces. */
  declare readonly INPUT: z.input<S>;

  readonly #rules: Rules;
  readonly #beneath: Beneath<unknown, string>;
  readonly #memory: StdHash | undefined;
  /** The keys that the schema names, under any spelling that the hash beneath takes for them. */
  readonly #names: OwnKeys<string>;
  readonly #selfContained: boolean;
  /** The named keys that have no default and cannot be left out. */
  readonly #required: Set<string>;

  constructor(schema: S, options?: Layering) {
    const { name } = new.target;
    const rules = rulesOf(checkArgument(name, 'schema', SCHEMA, schema));
    const given = Beneath.named<unknown, string>(name, checkOptions(name, layering, options));
    const beneath = given ?? new Beneath(accessTo(new StdHash()));
    super(beneath);
    this.#rules = rules;
    this.#beneath = beneath;
    this.#memory = given ? undefined : (beneath.handler as StdHash);
    this.#names = new OwnKeys(beneath);
    for (const key of rules.named) this.#names.add(key);
    this.#selfContained = !given || isPrivate(given);
    this.#required = new Set(rules.named.filter((key) => !this.#withoutValue(key).success));
    for (const [key, value] of this.#defaults()) if (!beneath.holds(key)) beneath.set(key, value);
  }

  override get SEES_VALUES(): boolean {
    return true;
  }

  get SELF_CONTAINED(): boolean {
    return this.#selfContained;
  }

  override get KEEPS_KEYS(): boolean {
    return this.#required.size > 0 || this.#defaults().length > 0 || super.KEEPS_KEYS;
  }

  FETCH<K extends Name<S>>(key: K): z.output<S>[K] | undefined {
    return this.#beneath.get(this.#spelled(key)) as z.output<S>[K] | undefined;
  }

  STORE(key: string, value: unknown): void {
    const [name, parsed] = this.#parse(key, value);
    if (this.#rules.whole) this.#checkWhole(`store ${show(key)}`, this.#contents().set(name, parsed));
    this.#beneath.set(name, parsed);
  }

  /** The value has been parsed once already, and a transform must not run on it again. */
  RESTORE(key: string, value: unknown): void {
    this.#beneath.restore(this.#spelled(key), value);
  }

  LOOKUP(key: string, absent: symbol): unknown {
    const value = this.#beneath.lookUp(this.#spelled(key));
    return value === ABSENT ? absent : value;
  }

  EXISTS(key: string): boolean {
    return this.#beneath.exists(this.#spelled(key));
  }

  HOLDS(key: string): boolean {
    return this.#beneath.holds(this.#spelled(key));
  }

  FOLD(key: string): string | undefined {
    return this.#beneath.spellingOf(this.#spelled(key));
  }

  PEEK<K extends Name<S>>(key: K): z.output<S>[K] | undefined {
    return this.#beneath.peek(this.#spelled(key)) as z.output<S>[K] | undefined;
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
    if (fallback === undefined) return this.#beneath.delete(name) as z.output<S>[K] | undefined;
    const old = this.#beneath.peek(name);
    this.#beneath.set(name, fallback);
    return old as z.output<S>[K] | undefined;
  }

  override CLEAR(): void {
    this.ASSIGN([]);
  }

  /** Replaces the contents, all or nothing. It may not lose a required key that the hash has. */
  ASSIGN(pairs: readonly (readonly [string, unknown])[]): void {
    const after = new Map(pairs.map(([key, value]) => this.#parse(key, value)));
    for (const [key, value] of this.#defaults()) if (!after.has(key)) after.set(key, value);
    const lost = [...this.#required].find((key) => !after.has(key) && this.#beneath.holds(key));
    if (lost !== undefined) throw this.#error('ERR_REQUIRED_KEY', `cannot drop the required key ${show(lost)}`);
    this.#checkWhole('replace the contents', after);
    this.#beneath.replace((key) => this.#isOwn(key), [...after]);
  }

  KEYS(): string[] {
    return this.#beneath.keys().map((key) => this.#named(key));
  }

  SCALAR(): number {
    return this.#beneath.count();
  }

  /** The required keys that have not been stored yet. A hash starts without them. */
  missing(): string[] {
    return [...this.#required].filter((key) => !this.#beneath.holds(key));
  }

  protected override front(): string | undefined {
    return this.#memory ? this.#memory.FIRSTKEY() : this.KEYS()[0];
  }

  #spelled(key: string): string {
    const name = this.#named(textKey(this, key));
    return this.#rules.field(name)?.key ?? name;
  }

  /** The key as the schema names it, where the hash beneath spells it otherwise. */
  #named(key: string): string {
    return this.#memory || this.#rules.named.includes(key) ? key : (this.#names.find(key) ?? key);
  }

  /** A key that the schema does not allow must have been stored in the hash beneath by someone else. */
  #isOwn(key: unknown): boolean {
    if (this.#memory) return true;
    if (typeof key !== 'string') return false;
    if (this.#rules.convertsKeys || this.#rules.field(this.#named(key))) return true;
    // A record's keys may have to be in one case, and the hash beneath may list them in the other.
    const allowed = [key.toLowerCase(), key.toUpperCase()].filter((other) => this.#rules.field(other));
    return allowed.length > 0 && sameEntry(this.#beneath, key, allowed) !== undefined;
  }

  #parse(key: string, value: unknown): [string, unknown] {
    const field = this.#rules.field(this.#named(textKey(this, key)));
    if (!field) {
      const { named } = this.#rules;
      const hint = named.length > 0 ? `the keys are ${named.join(', ')}` : "it does not fit the record's key schema";
      throw this.#error('ERR_UNKNOWN_KEY', `unknown key ${show(key)}; ${hint}`);
    }
    const { success, data, error } = parseAtOnce(field.schema, value);
    if (!success) throw this.#error('ERR_BAD_VALUE', `cannot store ${show(value)} at ${show(key)}`, error);
    return [field.key, data];
  }

  #withoutValue(key: string) {
    // Inside an object, as an optional key may be left out even where `undefined` itself is refused.
    const { success, data } = parseAtOnce(z.object({ value: this.#rules.field(key)!.schema }), {});
    return { success, data: data?.value };
  }

  #defaults(): [string, unknown][] {
    return this.#rules.named
      .map((key): [string, unknown] => [key, this.#withoutValue(key).data])
      .filter(([, value]) => value !== undefined);
  }

  #contents(): Map<string, unknown> {
    return new Map(this.KEYS().map((key) => [key, this.#beneath.peek(key)]));
  }

  /** A refinement of the whole is written for a complete object, so it waits until the required keys are there. */
  #checkWhole(action: string, contents: Map<string, unknown>): void {
    if (!this.#rules.whole || [...this.#required].some((key) => !contents.has(key))) return;
    const { error } = parseAtOnce(this.#rules.whole, Object.fromEntries(contents));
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
