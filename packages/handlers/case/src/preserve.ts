import { isReference, nameOf } from '@perltie/core';
import { type Check, checkOptions, optional } from '@perltie/kit';
import { Case, type Values } from './case';
import { lc } from '@perltie/builtins';

/** The options of Preserve. */
export interface PreserveOptions {
  /** Which spelling of a key is listed: the first one stored, or the last (the default). */
  keep?: 'FIRST' | 'LAST' | undefined;
}

const spelling: Check<string> = {
  takes: "'FIRST' or 'LAST'",
  passes: (given) => given === 'FIRST' || given === 'LAST',
};
const OPTIONS = { keep: optional(spelling, 'LAST') };

/** The type of the values: `V`, and that of the values in the first argument, unless that is the options or a list. */
type Held<V, First> = V &
  ([First] extends [Iterable<unknown> | { FIRSTKEY(): unknown }]
    ? unknown
    : Exclude<keyof First, 'keep'> extends never
      ? unknown
      : First[keyof First & (string | number)]);

/** A lone `{ keep: word }` is the options even when the word is wrong: taking it for data would hide the mistake. */
function isOptions(given: unknown): boolean {
  return (
    isReference(given) && Object.keys(given).join() === 'keep' && typeof (given as PreserveOptions).keep === 'string'
  );
}

/** Perl's Hash::Case::Preserve: case is ignored, and keys are listed as they were spelled. */
export class Preserve<V = unknown, First = unknown> extends Case<Held<V, First>> {
  readonly #spellings = new Map<string, string>();
  readonly #keepsLast: boolean;

  constructor(values?: First & NoInfer<PreserveOptions | Values<V>>, options?: PreserveOptions) {
    super();
    const lone = options === undefined && isOptions(values);
    this.#keepsLast = checkOptions(nameOf(this), OPTIONS, lone ? values : options).keep === 'LAST';
    if (!lone && values !== undefined) this.fill(values as Values<Held<V, First>>);
  }

  protected fold(key: string): string {
    return lc(key);
  }

  override get SELF_CONTAINED(): boolean {
    return true;
  }

  override STORE(key: string, value: Held<V, First>): void {
    const folded = this.folded(key);
    if (this.#keepsLast || !this.storage.has(folded)) this.#spellings.set(folded, String(key));
    this.storage.set(folded, value);
  }

  override DELETE(key: string): Held<V, First> | undefined {
    this.#spellings.delete(this.folded(key));
    return super.DELETE(key);
  }

  override CLEAR(): void {
    this.#spellings.clear();
    super.CLEAR();
  }

  override KEYS(): string[] {
    return super.KEYS().map((folded) => this.#spellings.get(folded)!);
  }

  protected override front(): string | undefined {
    const folded = super.front();
    return folded === undefined ? undefined : this.#spellings.get(folded);
  }
}
