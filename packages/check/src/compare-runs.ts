import { PerltieError } from '@perltie/core';
import { compare } from './comparing/compare';
import { hasSameLines } from './comparing/lines';
import { type CheckPortOptions, readOptions } from './options';
import type { CheckReport } from './report';
import { hintsFor } from './reporting/hints';
import type { Run } from './run';
import { Runner } from './running/runner';
import { Scratch } from './running/scratch';
import { findParting } from './tracing/find-parting';

/** A hash of two keys has the same order under all of these about one time in 16. */
const HASH_SEEDS = [1, 2, 3, 4, 5];

type Findings = Pick<CheckReport, 'verdict' | 'differences' | 'parting' | 'notes'>;

/** Runs a Perl script and its port, and reports on them. It throws only if they cannot be compared. */
export function compareRuns(options: CheckPortOptions): CheckReport {
  if (process.platform === 'win32') {
    throw new PerltieError('ERR_NOT_SUPPORTED', 'The check needs Linux, macOS or the like; on Windows, use WSL');
  }
  const settings = readOptions(options);
  const scratch = new Scratch(settings.dir);
  try {
    const runner = new Runner(settings, scratch);
    const perl = runner.perl(HASH_SEEDS[0]);
    const variation = findVariation(runner, perl);
    const port = runner.port();
    const { notes, ...findings } = variation ?? judge(runner, perl, port);
    const report = { ...findings, perl: perl.outcome, port: port.outcome, notes };
    notes.push(...hintsFor(report, settings));
    return report;
  } finally {
    scratch.remove();
  }
}

function findVariation(runner: Runner, first: Run): Findings | undefined {
  for (const seed of HASH_SEEDS.slice(1)) {
    const again = runner.perl(seed);
    const { differences } = compare(first, again, ['the first run', 'the later run']);
    runner.discard(again);
    if (differences.length === 0) continue;
    const notes = [`The two runs had PERL_HASH_SEED=${HASH_SEEDS[0]} and PERL_HASH_SEED=${seed}.`];
    const outputs = [first.outcome.stdout, again.outcome.stdout] as const;
    if (outputs[0] !== outputs[1] && hasSameLines(...outputs)) {
      notes.push('Their outputs differ only in the order of their lines: sort the keys of a hash, in both programs.');
    } else {
      notes.push('The cause may be the order of a hash, the time, a random number, or something outside the folder.');
    }
    return { verdict: 'varies', differences, notes };
  }
  return undefined;
}

/** The verdict comes from runs that were not traced, so tracing can have no part in it. */
function judge(runner: Runner, perl: Run, port: Run): Findings {
  const { differences, notes } = compare(perl, port, ['the Perl', 'the port']);
  if (differences.length === 0) return { verdict: 'same', differences, notes };
  const { parting, note } = findParting(runner, perl, port, HASH_SEEDS);
  return { verdict: 'different', differences, parting, notes: note ? [...notes, note] : notes };
}
