import { PerltieError, show } from '@perltie/core';
import { isRegExp } from './arguments';
import { Pattern } from './pattern';
import type { PatternLike } from './qr';
import { changeFlags, NO_FLAGS } from './syntax/flags';

/** What a rule's `store` function gets. */
export interface RuleMatch<Opts> {
  match: string;
  /** The rule's own groups. One that took no part is `''`. */
  submatches: string[];
  /** The second argument of `exec`. */
  opts: Opts;
}

/** One rule of a `RegGrp`. */
export interface RegGrpRule<Opts = Record<string, unknown>> {
  regexp: PatternLike;
  /** Literal text or a function. By default the match stays, or with `store` becomes a placeholder. */
  replacement?: string | number | ((match: RuleMatch<Opts> & { store_index: number }) => unknown);
  /** What `restore_stored` puts in the place of the placeholder. */
  store?: string | number | ((match: RuleMatch<Opts>) => unknown);
  /** Flags in place of the pattern's own. For a string the default is `'sm'`. */
  modifier?: string;
}

export interface RegGrpOptions<Opts = Record<string, unknown>> {
  reggrp: readonly RegGrpRule<Opts>[];
  /** Matches a placeholder, and captures its index in group 1. */
  restore_pattern?: PatternLike;
}

// These checks give the errors of @perltie/options without loading zod, which every user of `qr` would pay for.

type Check = readonly [takes: string, passes: (value: unknown) => boolean];

const optional = ([takes, passes]: Check): Check => [takes, (value) => value === undefined || passes(value)];

const PATTERN: Check = [
  'a qr pattern, a RegExp or a string that is not empty',
  (value) => value instanceof Pattern || isRegExp(value) || (typeof value === 'string' && value !== ''),
];
const TEXT: Check = ['a string or a function', (value) => ['string', 'number', 'function'].includes(typeof value)];

const OPTIONS = { reggrp: ['an array of rules', Array.isArray] as Check, restore_pattern: optional(PATTERN) };
const RULE = {
  regexp: PATTERN,
  replacement: optional(TEXT),
  store: optional(TEXT),
  modifier: optional([
    "flags such as 'smi'",
    (value) => typeof value === 'string' && typeof changeFlags(NO_FLAGS, value) === 'object',
  ]),
};

export function badOption(name: string, takes: string, given: unknown): never {
  throw new PerltieError('ERR_BAD_OPTION', `RegGrp: ${name} must be ${takes}; got ${show(given)}`);
}

export function checkOptions<Opts>(options: RegGrpOptions<Opts>): void {
  checkObject(options, OPTIONS, '');
  for (const [index, rule] of options.reggrp.entries()) {
    checkObject(rule, RULE, `reggrp[${index}]`);
    if (options.restore_pattern !== undefined && rule.store !== undefined && rule.replacement === undefined) {
      badOption(`reggrp[${index}].replacement`, 'given, to write what restore_pattern matches', undefined);
    }
  }
}

function checkObject(given: unknown, checks: Record<string, Check>, path: string): void {
  const known = `it takes ${Object.keys(checks).join(', ')}`;
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    badOption(path || 'the options', `an object (${known})`, given);
  }
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(checks, name));
  if (unknown !== undefined) {
    const where = path && ` in ${path}`;
    throw new PerltieError('ERR_UNKNOWN_OPTION', `RegGrp: unknown option ${show(unknown)}${where}; ${known}`);
  }
  for (const [name, [takes, passes]] of Object.entries(checks)) {
    const value: unknown = Reflect.get(given, name);
    if (!passes(value)) badOption(path ? `${path}.${name}` : name, takes, value);
  }
}
