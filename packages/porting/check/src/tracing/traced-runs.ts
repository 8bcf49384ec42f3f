import { readFileSync, writeFileSync } from 'node:fs';
import { decodeText } from '@perltie/text';
import { PERL_TRACER_FOLDER } from '../assets';
import PORT_TRACER from '../port-tracer.text';
import type { Outcome } from '../report';
import type { Run } from '../run';
import type { Runner } from '../running/runner';
import { MOST_PARTS, MOST_WRITES, type WriteRecord } from './records';

/** A run, with its writes to tied variables. */
export interface Trace {
  outcome: Outcome;
  writes: WriteRecord[];
}

export function tracePerl(runner: Runner, seed: number): Trace {
  const words = [`-I${PERL_TRACER_FOLDER}`, '-MPerltieTrace'];
  return trace(runner, (path) =>
    runner.perl(seed, { words, env: { PERLTIE_TRACE: `${MOST_WRITES} ${MOST_PARTS} ${path}` } }),
  );
}

export function tracePort(runner: Runner): Trace {
  const tracer = runner.scratch.path('tracer.cjs');
  writeFileSync(tracer, PORT_TRACER);
  return trace(runner, (path) => runner.port({ words: ['--require', tracer], env: { PERLTIE_TRACE: path } }));
}

function trace(runner: Runner, start: (path: string) => Run): Trace {
  const path = runner.scratch.path('trace');
  writeFileSync(path, '');
  const run = start(path);
  runner.discard(run);
  // What follows the last newline is empty, unless the program was stopped in the middle of a record.
  const lines = decodeText(readFileSync(path)).split('\n').slice(0, -1);
  return { outcome: run.outcome, writes: lines.map((line) => JSON.parse(line) as WriteRecord) };
}
