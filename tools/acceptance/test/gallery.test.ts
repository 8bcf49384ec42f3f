import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';
import { describeWith, perlModule, REDIS_SERVER, run, temporaryFolder, RedisServer } from '@perltie/harness';
import ts from 'typescript';
import { runExample } from './run-example';

const FOLDER = join(ROOT, 'examples');
const read = (file) => readFileSync(join(FOLDER, file), 'utf8');
const names = readdirSync(FOLDER).flatMap((file) => (file.endsWith('.pl') ? file.slice(0, -3) : []));

const ARGUMENTS = { 'repeated-words': [join(FOLDER, 'data/story.txt')] };

/** The modules that the scripts use and Perl does not come with. */
const DEBIAN = {
  'Class::Method::Modifiers': 'libclass-method-modifiers-perl',
  'Hash::Case::Lower': 'libhash-case-perl',
  'Hash::Case::Preserve': 'libhash-case-perl',
  'IPC::SharedCache': 'libipc-sharedcache-perl',
  'Memoize::ExpireLRU': 'libmemoize-expirelru-perl',
  'Redis::Hash': 'libredis-perl',
  'Regexp::RegGrp': 'libregexp-reggrp-perl',
  'Tie::Cache::LRU': 'libtie-cache-lru-perl',
  'Tie::Hash::Indexed': 'libtie-hash-indexed-perl',
  'Tie::Hash::Regex': 'libtie-hash-regex-perl',
  'Type::Tie': 'libtype-tiny-perl',
};
const PERL = { install: 'perl', probe: ['perl', '-e', 'use v5.36; use DB_File'] };

function castsIn(node) {
  let casts = Number(ts.isAssertionExpression(node) || ts.isNonNullExpression(node));
  ts.forEachChild(node, (child) => void (casts += castsIn(child)));
  return casts;
}

describe.each(names)('%s', (name) => {
  const [perl, port] = [read(`${name}.pl`), read(`${name}.ts`)];
  const args = ARGUMENTS[name] ?? [];
  const expected = { status: 0, stdout: read(`expected/${name}.txt`), stderr: '' };
  const env = { PERLTIE_DIR: temporaryFolder() };
  const servers = port.includes('REDIS_URL') ? [REDIS_SERVER] : [];

  async function withServers(use) {
    const server = servers.length > 0 ? await RedisServer.start() : undefined;
    return use({ ...env, REDIS_URL: server?.url }).finally(() => server?.stop());
  }

  test('has a line of TypeScript for each line of Perl, and no cast', () => {
    const shape = (text) => text.split('\n').map((line) => line === '');
    expect(shape(port)).toEqual(shape(perl));
    expect(castsIn(ts.createSourceFile('port.ts', port, ts.ScriptTarget.Latest))).toBe(0);
  });

  describeWith(servers, `the port of ${name}`, () => {
    test('prints the recorded output', async () => {
      expect(await withServers((env) => runExample([name, ...args], { env }))).toEqual(expected);
    });
  });

  if (perl.includes('Debian does not have')) return;
  const modules = Object.entries(DEBIAN).filter(([module]) => perl.includes(`use ${module}`));
  describeWith(
    [PERL, ...servers, ...modules.map(([module, install]) => perlModule(module, install))],
    `${name}.pl`,
    () => {
      test('prints the same', async () => {
        expect(await withServers((env) => run('perl', [join(FOLDER, `${name}.pl`), ...args], { env }))).toEqual(
          expected,
        );
      });
    },
  );
});

test('the ports use every handler, and the index names every port', () => {
  const handlers = `StdHash ExtraHash Lower Upper Preserve Indexed ListKeyedHash SubHash memoize TieMemoize Expire
    ExpireFile LRU LRUExpires ExpireLRU Timeout TimeoutHash RegexpHash HashRegex RegGrp DBFile IPCCache SharedCache
    RedisHash Checked Traced`.split(/\s+/);
  const words = new Set(
    names.flatMap((name) =>
      read(`${name}.ts`)
        .replace(/^(import|\/\/).*/gm, '')
        .split(/\W+/),
    ),
  );
  expect(handlers.filter((handler) => !words.has(handler))).toEqual([]);
  expect(names.filter((name) => !read('README.md').includes(`(${name}.ts)`))).toEqual([]);
});

test('the runner lists the examples, and names them when one is not known', async () => {
  const { stdout } = await runExample([]);
  for (const name of names) expect(stdout).toMatch(new RegExp(`^${name} +[A-Z].*\\.$`, 'm'));
  expect(await runExample(['../README'])).toMatchObject({ status: 1, stderr: expect.stringContaining('http-headers') });
});
