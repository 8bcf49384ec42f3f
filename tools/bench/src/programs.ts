// Whole programs beside their Perl, in CPU time from the start of the process to its end.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { orders, prose, requests } from './inputs';
import { onOneCore } from './one-core';
import { heatOf, type Row } from './results';
import { FOR_NODE } from './runner';

const PACKAGE = join(__dirname, '..');
const SOURCES = join(PACKAGE, 'programs');
const RUNS = 5;

/** Where this variable is set, Node reads all its certificates before a program starts, which doubles its start-up. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export interface Program {
  work: string;
  /** The name of the `.pl` and the `.ts` in `programs`. */
  name: string;
  input: () => string;
  /** Another program, which is run first on the same input, untimed, to make a file for this one. */
  after?: string;
}

export const PROGRAMS: Record<string, Program[]> = {
  programs: [
    { work: 'a grouped report from 900,000 TSV lines', name: 'grouped-report', input: () => orders(900_000) },
    { work: 'an IxHash for each of 150,000 records', name: 'tied-records', input: () => orders(150_000) },
    { work: 'a filter of 900,000 log lines', name: 'log-filter', input: () => requests(900_000) },
    { work: 'a tied handle that captures 400,000 invoices', name: 'captured-output', input: () => orders(400_000) },
    { work: 'a handler of its own, on a million words', name: 'own-handler', input: () => prose(143_000) },
    { work: 'a queue of 500,000 in a tied array', name: 'tied-queue', input: () => orders(500_000) },
  ],
  dbm: [
    { work: 'building a BTREE index of 500,000 orders', name: 'dbm-index', input: () => orders(500_000) },
    { work: 'counting 1.4 million words in a file', name: 'dbm-words', input: () => prose(200_000) },
    { work: 'scanning and seeking in that index', name: 'dbm-seek', input: () => orders(500_000), after: 'dbm-index' },
    { work: 'appending 150,000 orders to MLDBM lists', name: 'dbm-lists', input: () => orders(150_000) },
  ],
  'start-up': [{ work: 'the grouped report from 100 lines', name: 'grouped-report', input: () => orders(100) }],
};

/** For bash: runs a command with its output in a file, and prints its seconds of CPU, as a user and in the system. */
const TIMER = `TIMEFORMAT='%3U %3S'; { time "$@" >output 2>&3; } 3>&2 2>&1`;

/** Runs a command in a folder of its own, after another if one is given. */
function run(command: string[], before?: string[]): { milliseconds: number; digest: string } {
  const cwd = mkdtempSync('run-');
  if (before) execFileSync(before[0], before.slice(1), { cwd });
  const times = execFileSync('bash', ['-c', TIMER, 'bash', ...command], { cwd, env: ENVIRONMENT, encoding: 'utf8' });
  const [user, system] = times.replaceAll(',', '.').split(' ').map(Number);
  const digest = createHash('sha256')
    .update(readFileSync(join(cwd, 'output')))
    .digest('hex');
  rmSync(cwd, { recursive: true });
  return { milliseconds: 1000 * (user + system), digest };
}

const SCRIPT = 'require("perltie/script")';
const FOR_CHARACTERS = ['perltie', 'perltie/builtins', 'perltie/io', 'perltie/regexp'];

/**
 * The port as it is written, and the same with the functions that see characters. They are copied into one object, since
 * a module that exported them all would put a getter before each.
 */
const IMPORTS: Record<string, string> = {
  bytes: SCRIPT,
  characters: `{ ${FOR_CHARACTERS.map((path) => `...require("${path}")`).join(', ')} }`,
};

/** Compiles a port, as it would be for real use, and gives the command that runs it. */
function compile(name: string, meaning: string): string[] {
  const outfile = join(PACKAGE, 'dist', `${name}-${meaning}.js`);
  buildSync({ ...FOR_NODE, entryPoints: [join(SOURCES, `${name}.ts`)], outfile });
  const compiled = readFileSync(outfile, 'utf8');
  if (!compiled.includes(SCRIPT)) throw new Error(`${name} does not import perltie/script`);
  writeFileSync(outfile, compiled.replace(SCRIPT, IMPORTS[meaning]));
  return [process.execPath, outfile];
}

export function raceProgram(group: string, { work, name, input, after }: Program): Row {
  const file = resolve('input.txt');
  writeFileSync(file, input());
  const digests = new Set<string>();
  const timer = (commandFor: (name: string) => string[]) => {
    const command = [...onOneCore(), ...commandFor(name), file];
    const before = after === undefined ? undefined : [...commandFor(after), file];
    return () => {
      const { milliseconds, digest } = run(command, before);
      if (digests.add(digest).size > 1) throw new Error('the two sides print different things');
      return milliseconds;
    };
  };
  const perl = timer((program) => ['perl', join(SOURCES, `${program}.pl`)]);
  const heats = Object.keys(IMPORTS).map((meaning) => {
    const ours = timer((program) => compile(program, meaning));
    return heatOf(meaning, RUNS, ours, perl);
  });
  return { group, work, peer: 'Perl', unit: 'ms', target: undefined, heats };
}
