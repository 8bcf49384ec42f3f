// A trial runs both programs on one set of inputs. Its verdict comes from runs that were not traced.
import { compare } from './comparing/compare';
import type { Comparison } from './comparing/comparison';
import { hasSameLines } from './comparing/lines';
import { compareRealFiles, steadyChanges } from './comparing/real-files';
import type { Run } from './run';
import { HASH_SEEDS, type Runner } from './running/runner';
import { perlDied } from './tracing/death';

/** The runs on which the two programs differ. */
export interface Disagreement extends Comparison {
  runner: Runner;
  perl: Run;
  port: Run;
}

/** Compares a run of the Perl with one of the port. */
export function compareWithPerl(runner: Runner, perl: Run, port: Run): Comparison {
  const { differences, notes } = compare(perl, port, ['the Perl', 'the port']);
  const real = compareRealFiles(perl, port, runner.settings.dir);
  const statuses = [perl.outcome.status, port.outcome.status];
  const bothDied = port.died && statuses[0] !== statuses[1] && perlDied(runner, perl);
  if (bothDied) notes.push(`Both ended by die, whose status is a leftover errno: ${statuses.join(' and ')}.`);
  return {
    differences: [...differences.filter(({ subject }) => !(bothDied && subject === 'status')), ...real.differences],
    notes: [...notes, ...real.notes],
  };
}

/**
 * Runs the Perl again under the other seeds. It gives the first run with only those changes to real files that every run
 * made, and, if a run disagrees with the first, how.
 */
export function repeatPerl(runner: Runner, first: Run): { perl: Run; variation?: Comparison } {
  let perl = first;
  for (const seed of HASH_SEEDS.slice(1)) {
    const again = runner.perl(seed);
    const { differences } = compare(first, again, ['the first run', 'the later run']);
    runner.discard(again);
    perl = { ...perl, realChanges: steadyChanges(perl, again) };
    if (differences.length === 0) continue;
    const seeds = `The two runs had PERL_HASH_SEED=${HASH_SEEDS[0]} and PERL_HASH_SEED=${seed}.`;
    return { perl, variation: { differences, notes: [seeds, causeOfVariation(first, again)] } };
  }
  return { perl };
}

function causeOfVariation({ outcome: one }: Run, { outcome: other }: Run): string {
  return one.stdout !== other.stdout && hasSameLines(one.stdout, other.stdout)
    ? 'Their outputs differ only in the order of their lines: sort the keys of a hash, in both programs.'
    : 'The cause may be the order of a hash, the time, a random number, or something outside the folder.';
}
