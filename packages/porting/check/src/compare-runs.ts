import { PerltieError } from '@perltie/core';
import { flushAll } from '@perltie/core/internal';
import { type CheckPortOptions, readOptions } from './options';
import type { CheckReport } from './report';
import { causesOf } from './reporting/causes';
import { hintsFor } from './reporting/hints';
import { checkImports } from './running/import-stores';
import { Runner } from './running/runner';
import { Scratch } from './running/scratch';
import { checkPerlRan, checkPortRan } from './running/start-failures';
import { findParting } from './tracing/find-parting';
import { compareWithPerl, type Disagreement, repeatPerl } from './trial';
import { vary } from './varying/vary';

/** Runs a Perl script and its port, and reports on them. It throws only if they cannot be compared. */
export function compareRuns(options: CheckPortOptions): CheckReport {
  if (process.platform === 'win32') {
    throw new PerltieError('ERR_NOT_SUPPORTED', 'The check needs Linux, macOS or the like; on Windows, use WSL');
  }
  // A test may have just written the inputs, through a handle that still holds them.
  flushAll();
  const settings = readOptions(options);
  const scratch = new Scratch(settings);
  try {
    const runner = new Runner(settings, scratch);
    checkImports(settings, scratch);
    const report = check(runner);
    return { ...report, notes: [...report.notes, ...hintsFor(report, runner)] };
  } finally {
    scratch.remove();
  }
}

function check(runner: Runner): CheckReport {
  const first = runner.perl();
  checkPerlRan(first.outcome);
  const { perl, variation } = repeatPerl(runner, first);
  const port = runner.port();
  checkPortRan(port);
  const outcomes = { perl: perl.outcome, port: port.outcome };
  if (variation) return { verdict: 'varies', ...outcomes, ...variation };

  const comparison = compareWithPerl(runner, perl, port);
  if (comparison.differences.length > 0) return explain({ ...comparison, runner, perl, port }, []);
  const { failure, notes } = runner.settings.vary ? vary(runner, perl) : { notes: [] };
  if (failure) return { ...explain(failure, notes), variant: failure.variant };
  return { verdict: 'same', ...outcomes, differences: [], notes: [...comparison.notes, ...notes] };
}

/** Finds where two runs that differ part, and why. */
function explain(disagreement: Disagreement, lastNotes: string[]): CheckReport {
  const { runner, perl, port, differences } = disagreement;
  const { parting, note } = findParting(runner, perl, port);
  const notes = [...disagreement.notes, ...(note ? [note] : []), ...causesOf(disagreement), ...lastNotes];
  return { verdict: 'different', perl: perl.outcome, port: port.outcome, differences, parting, notes };
}
