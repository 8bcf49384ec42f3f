// Rows that time an import, or weigh a bundle.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { heatOf, type Row } from './results';

const PACKAGE = join(__dirname, '..');
const IMPORT_RUNS = 25;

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
  return { group: 'weight', work, peer: Object.keys(theirs)[0], unit: 'bytes', target: undefined, heats: [heat] };
}

function bundleSize(imports: object): number {
  const contents = Object.entries(imports)
    .map(([specifier, name]) => `export { ${name} } from '${specifier}';`)
    .join('');
  const options = { bundle: true, minify: true, format: 'esm', write: false, tsconfigRaw: {} } as const;
  return buildSync({ ...options, stdin: { contents, resolveDir: PACKAGE } }).outputFiles[0].contents.length;
}
