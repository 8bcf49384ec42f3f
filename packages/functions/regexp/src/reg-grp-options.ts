import { badOption, type Check, checkOptionNames, checkOptions, optional } from '@perltie/kit';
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
  replacement?: string | number | ((match: RuleMatch<Opts> & { store_index: number }) => unknown) | undefined;
  /** What `restore_stored` puts in the place of the placeholder. */
  store?: string | number | ((match: RuleMatch<Opts>) => unknown) | undefined;
  /** Flags in place of the pattern's own. For a string the default is `'sm'`. */
  modifier?: string | undefined;
}

export interface RegGrpOptions<Opts = Record<string, unknown>> {
  reggrp: readonly RegGrpRule<Opts>[];
  /** Matches a placeholder, and captures its index in group 1. */
  restore_pattern?: PatternLike | undefined;
}

const pattern: Check<PatternLike> = {
  takes: 'a qr pattern, a RegExp or a string that is not empty',
  passes: (given) => given instanceof Pattern || isRegExp(given) || (typeof given === 'string' && given !== ''),
};

const textOrFunction: Check<unknown> = {
  takes: 'a string or a function',
  passes: (given) => ['string', 'number', 'function'].includes(typeof given),
};

const flags: Check<string> = {
  takes: "flags such as 'smi'",
  passes: (given) => typeof given === 'string' && typeof changeFlags(NO_FLAGS, given) === 'object',
};

const rules: Check<unknown[]> = { takes: 'an array of rules', passes: Array.isArray };

const OPTIONS = { reggrp: rules, restore_pattern: /* @__PURE__ */ optional(pattern) };
const RULE = {
  regexp: pattern,
  replacement: /* @__PURE__ */ optional(textOrFunction),
  store: /* @__PURE__ */ optional(textOrFunction),
  modifier: /* @__PURE__ */ optional(flags),
};

export function checkRegGrpOptions(options: unknown): void {
  const { reggrp, restore_pattern } = checkRequired(OPTIONS, options, '');
  for (const [index, given] of reggrp.entries()) {
    const { store, replacement } = checkRequired(RULE, given, `reggrp[${index}]`);
    if (restore_pattern !== undefined && store !== undefined && replacement === undefined) {
      const takes = 'given, to write what restore_pattern matches';
      throw badOption('RegGrp', `reggrp[${index}].replacement`, takes, undefined);
    }
  }
}

/** `checkOptions` by itself takes `undefined` for an empty object. */
function checkRequired<Checks extends Record<string, Check<unknown>>>(checks: Checks, given: unknown, path: string) {
  checkOptionNames('RegGrp', Object.keys(checks), given, path);
  return checkOptions('RegGrp', checks, given, path);
}
