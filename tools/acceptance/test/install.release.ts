import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publicPackages, ROOT, specifierOf } from '@perltie/build';
import { describeWith, output, perlModule, run, temporaryFolder, RedisServer } from '@perltie/harness';

jest.setTimeout(900_000);

const scratch = temporaryFolder();
const packages = publicPackages();
const tool = (name) => join(__dirname, '../node_modules/.bin', name);
const npm = (cwd, ...args) =>
  output('npm', args, { cwd, env: { npm_config_audit: 'false', npm_config_fund: 'false' } });

let server;
beforeAll(async () => (server = await RedisServer.start()));
afterAll(() => server.stop());

async function pack(folder) {
  const [{ filename }] = JSON.parse(await npm(folder, 'pack', '--json', '--pack-destination', scratch));
  return join(scratch, filename);
}

/** The project's files with nothing installed or built, as a new repository. */
async function freshClone(name) {
  const clone = join(scratch, name);
  cpSync(ROOT, clone, {
    recursive: true,
    filter: (path) => !['.git', 'node_modules', 'dist'].includes(basename(path)),
  });
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.org'];
  for (const command of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'test']])
    await output('git', command, { cwd: clone });
  return clone;
}

/** An empty folder, with these installed. */
async function projectWith(name, ...specs) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await npm(project, 'install', ...specs);
  return project;
}

const node = (cwd, script) =>
  run(process.execPath, ['--input-type=module', '-e', script], { cwd, env: { PERLTIE_DIR: cwd } });

function worksForUsers(nameOf, install) {
  let project;
  beforeAll(async () => (project = await install()));

  test('import and require give the same exports, with one state', async () => {
    const script = `
      import assert from 'node:assert';
      import { createRequire } from 'node:module';
      const require = createRequire(process.cwd() + '/');
      for (const id of ${JSON.stringify(packages.map(({ name }) => nameOf(name)))}) {
        const [required, imported] = [require(id), await import(id)];
        assert.ok(Object.keys(required).length > 0, id);
        for (const name of Object.keys(required)) assert.strictEqual(imported[name], required[name], id + ' ' + name);
      }
      const h = require('${nameOf('core')}').tie({}, require('${nameOf('lru')}').LRU, 5);
      h.a = 1;
      console.log((await import('${nameOf('core')}')).tied(h).max_size(), h);`;
    expect(await node(project, script)).toEqual({ status: 0, stdout: '5 LRU { a: 1 }\n', stderr: '' });
  });

  test('the types work under both', async () => {
    const source = `
      ${packages.map(({ name }, index) => `export * as p${index} from '${nameOf(name)}';`).join('\n')}
      import { tie, tied } from '${nameOf('core')}';
      import { Indexed } from '${nameOf('indexed')}';
      const h = tie({}, Indexed<number>);
      export const count: number = tied(h).push('a', 1);
      // @ts-expect-error
      h.a = 'one';`;
    for (const file of ['check.mts', 'check.cts']) writeFileSync(join(project, file), source);
    const options = '--noEmit --strict --module nodenext --target es2022 check.mts check.cts'.split(' ');
    expect(await run(join(ROOT, 'node_modules/.bin/tsc'), options, { cwd: project })).toMatchObject({
      status: 0,
      stdout: '',
    });
  });

  const perltie = (...args) =>
    run(join(project, 'node_modules/.bin/perltie'), args, { cwd: project, env: { PERLTIE_DIR: project } });

  test('without lmdb, the command gives its help, and says what to install for more', async () => {
    expect(existsSync(join(project, 'node_modules/lmdb'))).toBe(false);
    expect(await perltie('--help')).toEqual({ status: 0, stdout: expect.stringContaining('walk'), stderr: '' });
    for (const verb of ['walk', 'check', 'import', 'export']) {
      expect(await perltie(verb, '--help')).toEqual({ status: 0, stdout: expect.stringContaining(verb), stderr: '' });
    }
    writeFileSync(join(project, 'lines.jsonl'), '["a",1]\n');
    const refusal = await perltie('import', 'lines.jsonl', 'early.db');
    expect(refusal).toMatchObject({ status: 1, stderr: expect.stringContaining('npm install lmdb') });
  });

  test('a missing peer gives its install command, and after that command all works', async () => {
    const script = `
      import { tie } from '${nameOf('core')}';
      import { RedisHash } from '${nameOf('redis')}';
      import { DBFile } from '${nameOf('shared')}';
      import { StdHash } from '${nameOf('std-hash')}';
      import { checkHandler } from '${nameOf('testing')}';
      const use = (h) => ((h.a = 'works'), h.a);
      for (const attempt of [
        () => checkHandler(() => tie({}, StdHash)) ?? 'works',
        () => use(tie({}, DBFile, 'test.db')),
        () => use(tie({}, RedisHash, { url: '${server.url}', name: 'test' })),
      ]) try { console.log(attempt()); } catch (error) { console.log(error.code, error.message.split(': ').at(-1)); }`;
    const peers = ['fast-check', 'lmdb', 'redis'];
    const remedies = peers.map((peer) => `ERR_MISSING_PEER npm install ${peer}\n`);
    expect((await node(project, script)).stdout).toBe(remedies.join(''));
    await npm(project, 'install', ...peers);
    expect(await node(project, script)).toEqual({ status: 0, stdout: 'works\n'.repeat(3), stderr: '' });
  });

  test('the command reaches a cache in a file and one in Redis', async () => {
    const script = `
      import { redisStore } from '${nameOf('redis')}';
      import { IPCCache } from '${nameOf('shared')}';
      new IPCCache({ cache_key: 'demo' }).set('a', 'in a file');
      new IPCCache({ cache_key: 'demo', store: redisStore({ url: '${server.url}' }) }).set('a', 'in Redis');`;
    expect(await node(project, script)).toMatchObject({ status: 0, stderr: '' });
    expect((await perltie('walk', 'demo', '--json')).stdout).toContain('in a file');
    expect((await perltie('walk', 'demo', '--json', '--redis', server.url)).stdout).toContain('in Redis');
  });

  describeWith([perlModule('SDBM_File', 'perl')], 'with Perl', () => {
    test('the command imports a Perl program’s file, and exports it', async () => {
      const write = 'tie my %h, "SDBM_File", "old", O_RDWR | O_CREAT, 0666 or die; $h{a} = "one"';
      await output('perl', ['-MFcntl', '-MSDBM_File', '-e', write], { cwd: project });
      expect(await perltie('import', 'old', 'new.db')).toMatchObject({ status: 0 });
      expect(await perltie('export', 'new.db')).toEqual({ status: 0, stdout: '["a","one"]\n', stderr: '' });
    });

    test('the command and checkPort compare a port with its Perl', async () => {
      const port = (text) => `import { say } from '${nameOf('io')}'; say('${text}');`;
      mkdirSync(join(project, 'port'));
      writeFileSync(join(project, 'port/hello.pl'), 'print "hello\\n"');
      writeFileSync(join(project, 'port/right.mjs'), port('hello'));
      writeFileSync(join(project, 'port/wrong.mjs'), port('hullo'));
      expect(await perltie('check', 'port/hello.pl', 'port/right.mjs')).toMatchObject({ status: 0, stderr: '' });
      const script = `
        import { checkPort } from '${nameOf('testing')}';
        try { checkPort({ perl: 'port/hello.pl', port: 'port/wrong.mjs' }); } catch (error) { console.log(error.code); }`;
      expect(await node(project, script)).toEqual({ status: 0, stdout: 'ERR_PORT_DIFFERS\n', stderr: '' });
    });
  });
}

describe('from the tarball', () =>
  worksForUsers(specifierOf, async () => projectWith('tarball', await pack(await freshClone('packed')))));

describe('from a git URL', () =>
  worksForUsers(specifierOf, async () =>
    projectWith('git', `git+${pathToFileURL(await freshClone('repository')).href}`),
  ));

describe('from each package’s own tarball', () =>
  worksForUsers(
    (name) => `@perltie/${name}`,
    async () => {
      const tarballs = [];
      for (const { folder } of packages) tarballs.push(await pack(folder));
      return projectWith('workspace', ...tarballs);
    },
  ));

test('publint and arethetypeswrong find nothing in any tarball', async () => {
  const tarballs = readdirSync(scratch).filter((file) => file.endsWith('.tgz'));
  expect(tarballs).toHaveLength(packages.length + 1);
  for (const tarball of tarballs) {
    await output(tool('publint'), ['run', tarball, '--strict'], { cwd: scratch });
    await output(tool('attw'), [tarball, '--no-definitely-typed'], { cwd: scratch });
  }
});

test('on a fresh clone, npm start sets itself up and reports on a file of the user’s', async () => {
  const cwd = join(await freshClone('clone'), 'docs');
  writeFileSync(join(cwd, 'words.txt'), 'One two one');
  expect(await run('npm', ['start', '-s', '--', 'words.txt'], { cwd })).toMatchObject({
    status: 0,
    stdout: 'One: 2\n',
  });
  const stderr = 'Cannot read absent.txt: no such file or directory\n';
  expect(await run('npm', ['start', '--', 'absent.txt'], { cwd })).toMatchObject({ status: 1, stderr });
});
