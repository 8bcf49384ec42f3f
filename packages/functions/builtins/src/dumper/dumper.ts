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

const DEFAULTS = { Sortkeys: false, Indent: 2, Terse: false };

const sortkeys: Check<Sortkeys> = {
  takes: 'true, false or a function',
  passes: (given) => typeof given === 'function' || flag.passes(given),
};

/** A `Dumper` with settings of its own. It shows each string as `spell` gives it, and its result goes through `read`. */
export function dumperIn(spell: (text: string) => string, read: (dumped: string) => string): Dumper {
  const dumper: Dumper = Object.assign((...values: unknown[]) => read(dump(dumper, spell, values)), DEFAULTS);
  return dumper;
}

function dump(dumper: Dumper, spell: (text: string) => string, values: unknown[]): string {
  const checks = {
    Sortkeys: optional(sortkeys, DEFAULTS.Sortkeys),
    Indent: optional(wholeNumber('0, 1, 2 or 3', 0, 3), DEFAULTS.Indent),
    Terse: optional(flag, DEFAULTS.Terse),
  };
  const settings = checkOptions('Dumper', checks, Object.fromEntries(Object.entries(dumper)));
  const output = new Dump(settings.Indent, settings.Sortkeys, spell);
  return values.map((value, at) => output.variable(`$VAR${at + 1}`, value, settings.Terse)).join('');
}

/** Data::Dumper's `Dumper`: each value as Perl code. */
export const Dumper: Dumper = /* @__PURE__ */ dumperIn(String, String);
