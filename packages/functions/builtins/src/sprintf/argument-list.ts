import { show, warn } from '@perltie/core';
import type { Source } from './parse';

/** The arguments of one call, and Perl's warnings about having too few or too many. */
export class ArgumentList {
  readonly #format: string;
  readonly #values: readonly unknown[];
  #used = 0;
  #expectsAllUsed = true;

  constructor(format: string, values: readonly unknown[]) {
    this.#format = format;
    this.#values = values;
  }

  take(source: Source): unknown {
    if (source !== 'next') this.allowUnused();
    const index = source === 'next' ? this.#used++ : source - 1;
    if (index >= this.#values.length)
      warn('WARN_MISSING_ARGUMENT', `Missing argument in sprintf ${show(this.#format)}`);
    return this.#values[index];
  }

  allowUnused(): void {
    this.#expectsAllUsed = false;
  }

  finish(): void {
    if (this.#expectsAllUsed && this.#used < this.#values.length) {
      warn('WARN_REDUNDANT_ARGUMENT', `Redundant argument in sprintf ${show(this.#format)}`);
    }
  }
}
