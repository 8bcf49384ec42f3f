import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';
import { chart } from './chart';
import { report } from './report';
import type { Results } from './results';

const PAGE = join(ROOT, 'docs', 'benchmark.md');
const GENERATED = /(?<=<!-- results -->\n).*(?=<!-- end of results -->)/s;

function machine(): string {
  const version = (name: string) => {
    const folder = join(name === 'lmdb' ? ROOT : join(__dirname, '..'), 'node_modules', name);
    return `${name} ${(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { version: string }).version}`;
  };
  const perl = execFileSync('perl', ['-e', 'print $^V'], { encoding: 'utf8' });
  const peers = ['lru-cache', 'mnemonist', 'memoizee', 'lodash', 'sprintf-js', 'lmdb'].map(version).join(', ');
  return `Measured on ${cpus().length} cores of ${cpus()[0].model}, with Node ${process.version}, Perl ${perl}, ${peers}.`;
}

/** Puts the results in the docs: the marked part of the benchmark page, and its chart. */
export function publish(results: Results): void {
  const page = readFileSync(PAGE, 'utf8');
  writeFileSync(
    PAGE,
    page.replace(GENERATED, () => `\n${machine()}\n\n${report(results)}\n\n`),
  );
  writeFileSync(join(ROOT, 'docs', 'benchmark.svg'), chart(results.rows));
}
