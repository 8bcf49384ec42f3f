// Node loads this before every run of a port. It gives `perltie/script` the Perl's name, and leaves a mark if the port dies.
import { writeFileSync } from 'node:fs';

function prepare([perlsName, diedMark]: string[]): void {
  // The port's PROGRAM_NAME is then the Perl's `$0`.
  Reflect.set(globalThis, Symbol.for('perltie.programName'), perlsName);
  process.on('uncaughtExceptionMonitor', (error: NodeJS.ErrnoException | undefined) => {
    // With a listener, the program chooses its own end.
    if (error?.code === 'ERR_DIED' && process.listenerCount('uncaughtException') === 0) writeFileSync(diedMark, '');
  });
}

// Workers and child processes inherit Node's flags, and must not inherit this.
const settings = process.env.PERLTIE_CHECK;
delete process.env.PERLTIE_CHECK;
if (settings) prepare(JSON.parse(settings) as string[]);
