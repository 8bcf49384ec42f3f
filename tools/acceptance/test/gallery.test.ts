import { readdirSync } from 'node:fs';
import { describeWith, isMet, perlModule, REDIS_SERVER, run, RedisServer } from '@perltie/harness';
import { checkPort } from 'perltie/testing';
import ts from 'typescript';
import { FOLDER, layOut, read } from './compiled-examples';
import { runExample } from './run-example';

const names = readdirSync(FOLDER).flatMap((file) => (file.endsWith('.pl') ? file.slice(0, -3) : []));

const ARGUMENTS = { 'repeated-words': ['data/story.txt'] };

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
  'Tie::IxHash': 'libtie-ixhash-perl',
  'Type::Tie': 'libtype-tiny-perl',
};
const PERL = { install: 'perl', probe: ['perl', '-e', 'use v5.36; use DB_File'] };
const hasPerl = isMet(PERL);

function castsIn(node) {
  let casts = Number(ts.isAssertionExpression(node) || ts.isNonNullExpression(node));
  ts.forEachChild(node, (child) => void (casts += castsIn(child)));
  return casts;
}

describe.each(names)('%s', (name) => {
  const [perl, port] = [read(`${name}.pl`), read(`${name}.ts`)];
  const args = ARGUMENTS[name] ?? [];
  const expected = { status: 0, stdout: read(`expected/${name}.txt`), stderr: '' };
  const servers = port.includes('REDIS_URL') ? [REDIS_SERVER] : [];
  const portNeeds = port.includes('imported(') ? [PERL] : servers;
  const modules = Object.entries(DEBIAN).filter(([module]) => perl.includes(`use ${module}`));
  const needs = [...servers, ...modules.map(([module, install]) => perlModule(module, install))];
  const unmet = hasPerl ? needs.filter((need) => !isMet(need)) : [PERL, ...needs];
  const isInDebian = !perl.includes('Debian does not have');

  async function withServers(use) {
    const server = servers.length > 0 ? await RedisServer.start() : undefined;
    try {
      return await use({ REDIS_URL: server?.url });
    } finally {
      await server?.stop();
    }
  }

  test('has a line of TypeScript for each line of Perl below the imports, and no cast', () => {
    const shape = (text) => Array.from(text.slice(text.indexOf('\n\n')).split('\n'), (line) => line === '');
    expect(shape(port)).toEqual(shape(perl));
    expect(castsIn(ts.createSourceFile('port.ts', port, ts.ScriptTarget.Latest))).toBe(0);
  });

  if (isInDebian) {
    describeWith(unmet, `${name}.pl and its port`, () => {
      test('do the same, and print the recorded output', async () => {
        const report = await withServers((env) => checkPort({ ...layOut(name), args, env }));
        expect(report).toMatchObject({ perl: expected, port: expected });
      });
    });
  }

  if (!isInDebian || unmet.length > 0) {
    describeWith(portNeeds, `the port of ${name}`, () => {
      test('prints the recorded output', async () => {
        const { dir, port } = layOut(name);
        const start = (env) => run(process.execPath, [port, ...args], { cwd: dir, env: { ...env, PERLTIE_DIR: dir } });
        expect(await withServers(start)).toEqual(expected);
      });
    });
  }
});

test('the ports use every handler, and the index names every port', () => {
  const handlers = `StdHash ExtraHash Lower Upper Preserve Indexed ListKeyedHash SubHash memoize TieMemoize Expire
    ExpireFile LRU LRUExpires ExpireLRU Timeout TimeoutHash RegexpHash HashRegex RegGrp DBFile IPCCache SharedCache
    RedisHash Checked Traced IxHash StdArray TieFile TieHandle`.split(/\s+/);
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
