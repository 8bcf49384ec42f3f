// Rows that time a process from its start to its end, or weigh a bundle.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from '@perltie/build';
import { buildSync } from 'esbuild';
import type { Heat, Row } from './results';
import { FOR_NODE } from './runner';
import { prose } from './workloads';

const PACKAGE = join(__dirname, '..');
const RUNS = 5;
const IMPORT_RUNS = 25;

/** Samples the two sides in turn. */
function heatOf(workload: string, runs: number, ours: () => number, theirs: () => number): Heat {
  const pairs = Array.from({ length: runs }, () => [ours(), theirs()]);
  return { workload, ours: pairs.map(([sample]) => sample), theirs: pairs.map(([, sample]) => sample) };
}

/** The word report of the gallery beside its Perl. The port is compiled first, as it would be for real use. */
export function wordReport(megabytes: number): Row {
  const text = resolve('words.txt');
  const port = join(PACKAGE, 'dist', 'repeated-words.js');
  const script = join(ROOT, 'examples', 'repeated-words');
  writeFileSync(text, prose(megabytes * 1e6));
  buildSync({ ...FOR_NODE, entryPoints: [`${script}.ts`], outfile: port });
  const outputs = new Set<string>();
  const time = (program: string, file: string) => () => {
    const start = performance.now();
    outputs.add(execFileSync(program, [file, text], { encoding: 'utf8', maxBuffer: Infinity }));
    return performance.now() - start;
  };
  const heat = heatOf('prose', RUNS, time(process.execPath, port), time('perl', `${script}.pl`));
  if (outputs.size > 1) throw new Error('the two sides print different reports');
  const work = `the word report on ${megabytes} MB, with start-up`;
  return { group: 'program', work, peer: 'the same in Perl', unit: 'ms', target: undefined, heats: [heat] };
}

/** What a program imports for one job, by module, from perltie and from a peer. */
export const JOBS = [
  {
    job: 'tie with LRU',
    ours: { perltie: 'tie', 'perltie/lru': 'LRU' },
    theirs: { 'lru-cache': 'LRUCache' },
    importTarget: 2.5,
  },
  { job: 'memoize', ours: { 'perltie/memoize': 'memoize' }, theirs: { memoizee: 'default' }, importTarget: 1 },
];

type Job = (typeof JOBS)[number];

/** The milliseconds that a new process takes to require these modules, with all that they load. */
export function importTime(specifiers: string[]): number {
  const loads = specifiers.map((specifier) => `require('${specifier}');`).join('');
  const script = `const start = performance.now(); ${loads} performance.now() - start`;
  return Number(execFileSync(process.execPath, ['-p', script], { cwd: PACKAGE }));
}

export function importing({ job, ours, theirs, importTarget: target }: Job): Row {
  const heat = heatOf(
    'require',
    IMPORT_RUNS,
    () => importTime(Object.keys(ours)),
    () => importTime(Object.keys(theirs)),
  );
  return { group: 'weight', work: `importing ${job}`, peer: Object.keys(theirs)[0], unit: 'ms', target, heats: [heat] };
}

export function bundling({ job, ours, theirs }: Job): Row {
  const heat = heatOf(
    'esbuild',
    1,
    () => bundleSize(ours),
    () => bundleSize(theirs),
  );
  const work = `a minified bundle of ${job}`;
  return { group: 'weight', work, peer: Object.keys(theirs)[0], unit: 'bytes', target: 1, heats: [heat] };
}

function bundleSize(imports: object): number {
  const contents = Object.entries(imports)
    .map(([specifier, name]) => `export { ${name} } from '${specifier}';`)
    .join('');
  const options = { bundle: true, minify: true, format: 'esm', write: false, tsconfigRaw: {} } as const;
  return buildSync({ ...options, stdin: { contents, resolveDir: PACKAGE } }).outputFiles[0].contents.length;
}
