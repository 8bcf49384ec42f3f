import { type Check, checkOptions, flag, optional, wholeNumber } from '@perltie/kit';
import type { Sortkeys } from './contents';
import { Dump } from './dump';

/** Data::Dumper's function, and the package variables that steer it. */
export interface Dumper {
  (...values: unknown[]): string;
  /** Sorts each hash's keys; or, as a function of the hash, chooses them. Off at first. */
  Sortkeys: Sortkeys;
  /** 0: one line. 1: two spaces a level. 2, at first: under the opening bracket. 3: with each array index too. */
  Indent: number;
  /** Leaves out `$VAR1 =` and the semicolon. Off at first. */
  Terse: boolean | 0 | 1;
}

const sortkeys: Check<Sortkeys> = {
  takes: 'true, false or a function',
  passes: (given) => typeof given === 'function' || flag.passes(given),
};

function dump(...values: unknown[]): string {
  const checks = {
    Sortkeys: optional(sortkeys, false),
    Indent: optional(wholeNumber('0, 1, 2 or 3', 0, 3), 2),
    Terse: optional(flag, false),
  };
  const settings = checkOptions('Dumper', checks, Object.fromEntries(Object.entries(Dumper)));
  const output = new Dump(settings.Indent, settings.Sortkeys);
  return values.map((value, at) => output.variable(`$VAR${at + 1}`, value, settings.Terse)).join('');
}

/** Data::Dumper's `Dumper`: each value as Perl code. */
export const Dumper: Dumper = /* @__PURE__ */ Object.assign(dump, { Sortkeys: false, Indent: 2, Terse: false });
