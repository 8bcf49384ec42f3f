import { isAscii } from 'node:buffer';
import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { hasSameLines } from '../comparing/lines';
import { textInputsOf } from '../inputs';
import type { CheckReport } from '../report';
import type { Runner } from '../running/runner';

/** Sentences on what is easily overlooked in a report. */
export function hintsFor({ verdict, perl, port, differences }: CheckReport, { settings, scratch }: Runner): string[] {
  const { args, dir } = settings;
  const hints: string[] = [];
  if (verdict === 'varies') {
    const hasThem = hasSameLines(perl.stdout, port.stdout);
    hints.push(
      `Leaving order aside, the port printed ${hasThem ? 'the same lines as' : 'other lines than'} the first run.`,
    );
  }
  if (verdict === 'same' && perl.status !== 0 && perl.status === port.status) {
    hints.push(`Both ended with the status ${perl.status}.`);
  }
  if (differences.some(({ subject }) => subject === 'status') && perl.status !== 0 && port.status === 1) {
    hints.push("Perl's die exits with errno or 255, and an uncaught error with 1. perltie/script has Perl's die.");
  }
  if (verdict === 'different' && port.stderr.includes('perltie import')) {
    hints.push('With --import FILE, the port finds an imported copy of FILE under the same name.');
  }
  for (const arg of args) {
    if (arg === '' || isAbsolute(arg) || !existsSync(arg) || existsSync(join(dir, arg))) continue;
    hints.push(`The argument ${arg} names a file in the current folder, but the programs ran in a copy of ${dir}.`);
  }
  if (verdict === 'same' && !settings.vary) {
    const inputs = textInputsOf(settings, scratch);
    if (inputs.length > 0 && inputs.every(({ contents }) => isAscii(contents))) {
      hints.push('The inputs were all ASCII. --vary also tries them with accents, CRLF, a short line and the like.');
    }
  }
  return hints;
}
