import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';
import { page } from './report';
import type { Results } from './results';

const PAGE = join(ROOT, 'docs', 'benchmark.md');
const GENERATED = /(?<=<!-- results -->\n).*(?=<!-- end of results -->)/s;

function machine(): string {
  const version = (name: string) => {
    const folder = join(name === 'lmdb' ? ROOT : join(__dirname, '..'), 'node_modules', name);
    return `${name} ${(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { version: string }).version}`;
  };
  const perl = execFileSync('perl', ['-e', 'print $^V'], { encoding: 'utf8' });
  const peers = ['lru-cache', 'memoizee', 'lmdb'].map(version).join(', ');
  return `Measured on ${cpus().length} cores of ${cpus()[0].model}, with Node ${process.version}, Perl ${perl}, ${peers}.`;
}

/** Puts the results in the marked part of the benchmark page. */
export function publish(results: Results): void {
  const old = readFileSync(PAGE, 'utf8');
  writeFileSync(
    PAGE,
    old.replace(GENERATED, () => `\n${machine()}\n\n${page(results)}\n\n`),
  );
}
