import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { hasSameLines } from '../comparing/lines';
import type { Settings } from '../options';
import type { CheckReport } from '../report';

/** Sentences on what is easily overlooked in a report, or is a likely cause. */
export function hintsFor({ verdict, perl, port }: CheckReport, { args, dir }: Settings): string[] {
  const hints: string[] = [];
  if (verdict === 'varies') {
    const hasThem = hasSameLines(perl.stdout, port.stdout);
    hints.push(
      `Leaving order aside, the port printed ${hasThem ? 'the same lines as' : 'other lines than'} the first run.`,
    );
  }
  if (verdict === 'different' && perl.stdout !== port.stdout && hasSameLines(perl.stdout, port.stdout)) {
    hints.push('A DBM file lists its keys in an order of its own, and a plain object lists integer keys first.');
  }
  if (verdict === 'same' && perl.status !== 0) hints.push(`Both ended with the status ${perl.status}.`);
  if (perl.status !== 0 && perl.status !== 1 && port.status === 1) {
    hints.push(
      "Perl's die exits with errno or 255, and an uncaught error with 1. process.exit(n) gives Perl's status.",
    );
  }
  if (verdict === 'different' && port.stderr.includes('perltie import')) {
    hints.push('With --import FILE, the port finds an imported copy of FILE under the same name.');
  }
  for (const arg of args) {
    if (arg === '' || isAbsolute(arg) || !existsSync(arg) || existsSync(join(dir, arg))) continue;
    hints.push(`The argument ${arg} names a file in the current folder, but the programs ran in a copy of ${dir}.`);
  }
  return hints;
}
