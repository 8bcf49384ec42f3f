// `npm run test:runtimes` tests the packed and installed product: every package's tests under Node 22 and 24, and a
// smoke test under Bun. `npm run test:runtimes -- node24 packages/lru` picks a runtime, and gives the rest to jest.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { publicPackages, ROOT, specifierOf } from '@perltie/build';
import { runtimeProgram } from '@perltie/harness';
import type { Config } from 'jest';
import config from '../../../jest.config';
import { installProduct } from './installed';

const RUNTIMES = ['node22', 'node24', 'bun'] as const;
const NODE_TESTS = [
  '<rootDir>/packages/*/test/**/*.test.ts',
  '<rootDir>/tools/acceptance/test/javascript-tools.test.ts',
];
const BUN_TESTS = ['<rootDir>/tools/acceptance/test/bun.ts'];

/** For jest: each package's name leads to the installed product. A test that imports `../src/x` still gets that source. */
function mappingTo(project: string): Config['moduleNameMapper'] {
  const installed = createRequire(join(project, 'package.json'));
  const packages = publicPackages().map(({ name }): [string, string] => [
    `^(${specifierOf(name)}|@perltie/${name})$`,
    installed.resolve(specifierOf(name)),
  ]);
  return { ...Object.fromEntries(packages), '^@perltie/([\\w-]+)$': '<rootDir>/tools/$1/src' };
}

function passes(runtime: (typeof RUNTIMES)[number], project: string, jestArgs: string[]): boolean {
  const node = runtime === 'bun' ? process.execPath : runtimeProgram(runtime);
  const settings: Config = {
    ...config,
    rootDir: ROOT,
    displayName: runtime,
    testMatch: runtime === 'bun' ? BUN_TESTS : NODE_TESTS,
    moduleNameMapper: mappingTo(project),
  };
  // A program that a test starts by name, or by its `#!` line, gets the same Node.
  const env = { ...process.env, PATH: `${dirname(node)}${delimiter}${process.env.PATH}`, INSTALLED_IN: project };
  const args = [require.resolve('jest/bin/jest'), '--config', JSON.stringify(settings), ...jestArgs];
  return spawnSync(node, args, { cwd: ROOT, env, stdio: 'inherit' }).status === 0;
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
