import { PerltieError } from '@perltie/core';
import { compareRuns } from './compare-runs';
import type { CheckPortOptions } from './options';
import type { CheckReport } from './report';
import { formatReport } from './reporting/format-report';

/**
 * Runs a Perl script and its port, and returns the report if they do the same. Otherwise it throws ERR_PORT_DIFFERS or
 * ERR_PERL_VARIES, with the report as the message and as `report`.
 */
export function checkPort(options: CheckPortOptions): CheckReport {
  const report = compareRuns(options);
  if (report.verdict === 'same') return report;
  const code = report.verdict === 'varies' ? 'ERR_PERL_VARIES' : 'ERR_PORT_DIFFERS';
  // Not enumerable, since Node and test runners would print both programs' whole output.
  throw Object.defineProperty(new PerltieError(code, formatReport(report)), 'report', { value: report });
}
