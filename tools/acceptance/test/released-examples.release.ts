// Programs keep working: the examples of each release are taken from git's history, and run unedited on today's build.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { report, ROOT } from '@perltie/build';
import { describeWith, run, temporaryFolder } from '@perltie/harness';
import ts from 'typescript';
import { needsOfPort, withServers } from './example-needs';

const RELEASES = ['298d563', '0c19fd4'];

/** The other examples find their own input. */
const ARGUMENTS = { 'repeated-words': ['data/story.txt'] };

/** The one example whose output is not in `expected/`. */
const UNRECORDED = {
  'cluster-file-cache': [
    'worker 1 serves "Hello", read from disk by worker 1\n',
    'worker 2 serves "Hello", read from disk by worker 1\n',
    'worker 2 serves "Hello again", read from disk by worker 2\n',
    'worker 1 serves "Hello again", read from disk by worker 2\n',
  ].join(''),
};

/** Makes a user's project that holds the examples of a release, and has today's build installed. */
function projectOf(commit) {
  const project = temporaryFolder();
  const input = execFileSync('git', ['archive', commit, 'examples', 'tsconfig.json'], {
    cwd: ROOT,
    maxBuffer: Infinity,
  });
  execFileSync('tar', ['-x'], { cwd: project, input });
  for (const name of ['@types/node', 'zod']) {
    mkdirSync(dirname(join(project, 'node_modules', name)), { recursive: true });
    symlinkSync(realpathSync(join(ROOT, 'node_modules', name)), join(project, 'node_modules', name));
  }
  symlinkSync(ROOT, join(project, 'node_modules/perltie'));
  return project;
}

/** Compiles the examples with the release's own options, each beside its source, and returns the compiler's errors. */
function compile(project) {
  const { compilerOptions } = JSON.parse(readFileSync(join(project, 'tsconfig.json'), 'utf8'));
  // The paths led to that release's source.
  const config = { compilerOptions: { ...compilerOptions, paths: {}, noEmit: false }, include: ['examples'] };
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, project);
  const program = ts.createProgram(fileNames, { ...options, typeRoots: [join(project, 'node_modules/@types')] });
  return report([...errors, ...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics]);
}

function describeRelease(commit) {
  const project = projectOf(commit);
  const cwd = join(project, 'examples');
  const read = (file) => readFileSync(join(cwd, file), 'utf8');
  let errors;
  beforeAll(() => (errors = compile(project)), 180_000);

  test('compile', () => expect(errors).toBe(''));

  for (const name of readdirSync(cwd).flatMap((file) => (file.endsWith('.ts') ? file.slice(0, -3) : []))) {
    const port = read(`${name}.ts`);
    describeWith(needsOfPort(port), name, () => {
      test('prints what it printed then', async () => {
        const PERLTIE_DIR = mkdtempSync(join(project, 'stores-'));
        const args = [`${name}.js`, ...(ARGUMENTS[name] ?? [])];
        const outcome = await withServers(port, (env) =>
          run(process.execPath, args, { cwd, env: { ...env, PERLTIE_DIR } }),
        );
        expect(outcome).toEqual({ status: 0, stdout: UNRECORDED[name] ?? read(`expected/${name}.txt`), stderr: '' });
      });
    });
  }
}

const shallow = spawnSync('git', ['rev-parse', '--is-shallow-repository'], { cwd: ROOT, encoding: 'utf8' });
if (shallow.stdout?.trim() === 'false') {
  describe.each(RELEASES)('the examples of %s', describeRelease);
} else {
  const reason = 'this copy has no full git history; clone the repository, or run git fetch --unshallow';
  // Jest prints the names of skipped tests only when it is verbose.
  process.stderr.write(`Skipping the examples of earlier releases: ${reason}\n`);
  test.todo(`the examples of earlier releases (${reason})`);
}
