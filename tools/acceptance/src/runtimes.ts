// `npm run test:runtimes` tests the packed and installed product: every package's tests under Node 22 and 24, and a
// smoke test under Bun. `npm run test:runtimes -- node24 packages/handlers/lru` picks a runtime, and gives the rest to jest.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { publicPackages, ROOT, specifierOf } from '@perltie/build';
import { runtimeProgram } from '@perltie/harness';
import type { Config } from 'jest';
import ts from 'typescript';
import config from '../../../jest.config';
import { usesPrivateCode } from './import-graph';
import { installProduct } from './installed';

const RUNTIMES = ['node22', 'node24', 'bun'] as const;
const NODE_TESTS = ['packages/*/*/test/**/*.test.ts', 'tools/acceptance/test/javascript-tools.test.ts'];
const BUN_TEST = '<rootDir>/tools/acceptance/test/bun.ts';

/** For jest: each package's name leads to the installed product. */
function mappingTo(project: string): Config['moduleNameMapper'] {
  const installed = createRequire(join(project, 'package.json'));
  const packages = publicPackages().map(({ name }): [string, string] => [
    `^(${specifierOf(name)}|@perltie/${name})$`,
    installed.resolve(specifierOf(name)),
  ]);
  return { ...Object.fromEntries(packages), '^@perltie/([\\w-]+)$': '<rootDir>/tools/$1/src' };
}

/** A test that uses private code, perhaps to spy on it, runs on the source, since the product has another copy of that code. */
function nodeSettings(runtime: string, project: string): Config {
  const { testTimeout, maxWorkers, workerGracefulExitTimeout, ...common } = { ...config, rootDir: ROOT };
  const tests = ts.sys.readDirectory(ROOT, ['.ts'], [], NODE_TESTS);
  const onSource = tests.filter(usesPrivateCode);
  const onProduct = tests.filter((test) => !onSource.includes(test));
  const projects = [
    { ...common, displayName: runtime, testMatch: onProduct, moduleNameMapper: mappingTo(project) },
    { ...common, displayName: `${runtime}, source`, testMatch: onSource },
  ];
  return { rootDir: ROOT, testTimeout, maxWorkers, workerGracefulExitTimeout, projects };
}

function jestPasses(node: string, settings: Config, project: string, args: string[]): boolean {
  // A program that a test starts by name, or by its `#!` line, gets the same Node.
  const env = { ...process.env, PATH: `${dirname(node)}${delimiter}${process.env.PATH}`, INSTALLED_IN: project };
  const command = [require.resolve('jest/bin/jest'), '--config', JSON.stringify(settings), ...args];
  return spawnSync(node, command, { cwd: ROOT, env, stdio: 'inherit' }).status === 0;
}

function passes(runtime: (typeof RUNTIMES)[number], project: string, args: string[]): boolean {
  if (runtime !== 'bun') return jestPasses(runtimeProgram(runtime), nodeSettings(runtime, project), project, args);
  return jestPasses(process.execPath, { ...config, rootDir: ROOT, testMatch: [BUN_TEST] }, project, []);
}

function main(args: string[]): void {
  const named = RUNTIMES.filter((runtime) => args.includes(runtime));
  const jestArgs = args.filter((arg) => !named.some((runtime) => runtime === arg));
  const project = mkdtempSync(join(tmpdir(), 'perltie-installed-'));
  try {
    installProduct(project);
    const failed = (named.length > 0 ? named : RUNTIMES).filter((runtime) => !passes(runtime, project, jestArgs));
    if (failed.length === 0) return;
    console.error(`The installed product failed under ${failed.join(', ')}`);
    process.exitCode = 1;
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}

main(process.argv.slice(2));
