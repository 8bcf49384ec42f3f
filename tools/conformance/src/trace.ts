import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export type Json = string | number | boolean | null | Json[] | { [name: string]: Json };

/** An operation with its arguments, and Perl's answer if it has one. */
export type Step = [[operation: string, ...args: Json[]], answer?: Json];

/** One run of random operations on a real Perl module. */
export interface Trace {
  handler: string;
  module: string;
  args: Json[];
  steps: Step[];
}

const FOLDER = join(__dirname, '..');

function parse(lines: string): Trace[] {
  return lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Trace);
}

/** The traces that are kept in the project. */
export function storedTraces(suite: string): Trace[] {
  return parse(readFileSync(join(FOLDER, 'traces', `${suite}.jsonl`), 'utf8'));
}

/** New traces, from the Perl on this machine. */
export function recordTraces(suite: string, seed: number, cases: number): Trace[] {
  const args = [join(FOLDER, 'record.pl'), suite, String(seed), String(cases)];
  return parse(execFileSync('perl', args, { encoding: 'utf8', maxBuffer: Infinity }));
}
