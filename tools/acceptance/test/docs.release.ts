import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { publicPackages, report, ROOT } from '@perltie/build';
import ts from 'typescript';
import { describeWith, output, REDIS_SERVER, temporaryFolder, RedisServer } from '@perltie/harness';
import { programsIn, withAssertions } from '../src/doc-programs';

const pages = [
  'README.md',
  'examples/README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
  ...publicPackages().map(({ folder }) => relative(ROOT, join(folder, 'README.md'))),
].map((page) => [page, readFileSync(join(ROOT, page), 'utf8')]);

const programs = pages.flatMap(([page, text]) =>
  programsIn(text).map(({ line, source }) => [`${page}:${line}`, source]),
);
const needsRedis = ([, source]) => source.includes('REDIS_URL');

// A project of a user's, with the built package installed.
const project = temporaryFolder();
mkdirSync(join(project, 'node_modules/@types'), { recursive: true });
symlinkSync(ROOT, join(project, 'node_modules/perltie'));
borrow(ROOT, ['zod', 'fast-check', '@types/node']);
borrow(join(__dirname, '..'), [
  ...['expect', 'jest-mock', 'vitest', 'vue', 'immer', 'mobx', 'winston'],
  ...['lodash', '@types/lodash', 'lru-cache'],
]);

function borrow(owner, names) {
  for (const name of names) {
    symlinkSync(realpathSync(join(owner, 'node_modules', name)), join(project, 'node_modules', name));
  }
}

function runProgram(source, env = {}) {
  const cwd = mkdtempSync(join(project, 'run-'));
  writeFileSync(join(cwd, 'doc.mjs'), withAssertions(source));
  return output(process.execPath, ['doc.mjs'], { cwd, env: { PERLTIE_DIR: cwd, ...env } });
}

test.each(programs.filter((program) => !needsRedis(program)))('%s runs as it says', (_, source) => runProgram(source));

describeWith([REDIS_SERVER], 'the code in the docs that uses Redis', () => {
  let server;
  beforeAll(async () => (server = await RedisServer.start()));
  afterAll(() => server.stop());
  test.each(programs.filter(needsRedis))('%s runs as it says', (_, source) =>
    runProgram(source, { REDIS_URL: server.url }),
  );
});

test('a claim that is wrong, or cannot be checked, fails', async () => {
  await expect(runProgram('1 + 1; // => 3')).rejects.toThrow('Expected');
  await expect(runProgram('1 + 1; // throws ERR_X')).rejects.toThrow('did not throw');
  await expect(runProgram('null.a; // throws RangeError')).rejects.toThrow('Expected constructor: RangeError');
  expect(() => runProgram('const a = 1; // => 1')).toThrow('cannot be checked');
});

test('the code in the docs type-checks against the built package', () => {
  const files = programs.map(([name, source]) => {
    const file = join(project, `${name.replace(/\W+/g, '-')}.mts`);
    writeFileSync(file, source);
    return file;
  });
  const options = { strict: true, target: 'es2022', module: 'nodenext', types: ['node'], skipLibCheck: true };
  const program = ts.createProgram(files, ts.convertCompilerOptionsFromJson(options, project).options);
  expect(report(ts.getPreEmitDiagnostics(program))).toBe('');
}, 180_000);

test.each(pages)('the links in %s lead somewhere', (page, text) => {
  const targets = [...text.replace(/```.*?```|`.*?`/gs, '').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});
