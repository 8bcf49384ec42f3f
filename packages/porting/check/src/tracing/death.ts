import { readFileSync, writeFileSync } from 'node:fs';
import { PERL_TRACER_FOLDER } from '../assets';
import type { Run } from '../run';
import { HASH_SEEDS, type Runner } from '../running/runner';

/** Whether the Perl ended by `die`, and not by `exit`. Its status does not tell, so it is run again and watched. */
export function perlDied(runner: Runner, { outcome }: Run): boolean {
  if (outcome.status === 0) return false;
  const path = runner.scratch.path('perl-died');
  writeFileSync(path, '');
  const words = [`-I${PERL_TRACER_FOLDER}`, '-MPerltieDeath'];
  const again = runner.perl(HASH_SEEDS[0], { words, env: { PERLTIE_DEATH: path } });
  runner.discard(again);
  // The status is not `die`'s if an END block chose another.
  return readFileSync(path, 'utf8') === String(again.outcome.status);
}
