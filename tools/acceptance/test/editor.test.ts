import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { report, ROOT } from '@perltie/build';
import { temporaryFolder } from '@perltie/harness';
import ts from 'typescript';

const IMPORTS = `
  import { box, tie, tieScalar } from 'perltie';
  import { Expire } from 'perltie/expire';
  import { TieFile } from 'perltie/file';
  import { ExpireLRU, LRU } from 'perltie/lru';
  import { memoize } from 'perltie/memoize';
  import { Timeout } from 'perltie/timeout';`;

const MISTAKES = [
  ["tie({}, Expire, { LIFETIME: 'soon' })", 'LIFETIME'],
  ['tie({}, Expire<number>, { LIFETIM: 1 })', "Did you mean to write 'LIFETIME'"],
  ["tie({}, ExpireLRU, { CACHESIZE: 1, TIE: [Expire, { LIFETIM: 'soon' }] })", "Did you mean to write 'LIFETIME'"],
  ["tie([], TieFile, 'a.txt', { recsep: 1 })", 'recsep'],
  ["tieScalar(Timeout, { NUM_USES: 'few' })", 'NUM_USES'],
];

const STRICTEST = `
  declare const maybe: number | undefined;
  const cache = tie({}, LRU<number>, 5);
  export const all = { ...cache };
  export const boxed = { ...box(1) };
  export const others = [tie({}, Expire, { LIFETIME: maybe }), memoize(Math.abs, { CACHESIZE: maybe })];
  export const lines = tie([], TieFile, 'a.txt', { memory: maybe });`;

// A user's project, with the built package installed.
const project = temporaryFolder();
const sources = [STRICTEST, ...MISTAKES.map(([source]) => source)];
const files = sources.map((_, index) => join(project, `${index}.mts`));
let program;

beforeAll(() => {
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(ROOT, join(project, 'node_modules', 'perltie'));
  sources.forEach((source, index) => writeFileSync(files[index], `${IMPORTS}\n${source}`));
  const strictest = { strict: true, declaration: true, exactOptionalPropertyTypes: true, preserveSymlinks: true };
  const options = { ...strictest, target: 'es2022', module: 'nodenext', types: [], skipLibCheck: true };
  program = ts.createProgram(files, ts.convertCompilerOptionsFromJson(options, project).options);
});

const errorsIn = (file) => report(ts.getPreEmitDiagnostics(program, program.getSourceFile(file)));

test('a spread can be exported under declaration, and an option undefined under exactOptionalPropertyTypes', () => {
  expect(errorsIn(files[0])).toBe('');
});

test.each(MISTAKES.map((mistake, index) => [...mistake, files[index + 1]]))(
  'the error for %s is about the option',
  (_, expected, file) => {
    expect(errorsIn(file)).toContain(expected);
    expect(errorsIn(file)).not.toMatch(/'TIE[A-Z]+' is missing/);
  },
);
