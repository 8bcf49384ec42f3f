// Node loads this before every run of a port. It speaks to `perltie/script` through two symbols.
import { writeFileSync } from 'node:fs';

function prepare([perlsName, diedMark]: string[]): void {
  // The port's PROGRAM_NAME is then the Perl's `$0`.
  Reflect.set(globalThis, Symbol.for('perltie.programName'), perlsName);
  process.on('exit', () => {
    if (Reflect.get(globalThis, Symbol.for('perltie.died'))) writeFileSync(diedMark, '');
  });
}

// Workers and child processes inherit Node's flags, and must not inherit this.
const settings = process.env.PERLTIE_CHECK;
delete process.env.PERLTIE_CHECK;
if (settings) prepare(JSON.parse(settings) as string[]);
