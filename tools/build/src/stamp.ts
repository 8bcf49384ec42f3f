import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, type Package, ROOT } from './workspace';

/** Holds the digest of the sources that the last whole build was made from. */
export const STAMP = join(ROOT, 'dist', '.sources');

export function digestOfSources(packages: Package[]): string {
  const files = [...packages.map(({ folder }) => folder), join(__dirname, '..')].flatMap((folder) => [
    join(folder, 'package.json'),
    ...filesIn(join(folder, 'src')).map((file) => join(folder, 'src', file)),
  ]);
  const digest = createHash('sha256');
  for (const file of [join(ROOT, 'tsconfig.json'), ...files]) digest.update(file).update(readFileSync(file));
  return digest.digest('hex');
}

/** The folders that a build writes. */
export function outputsOf(packages: Package[]): string[] {
  return [ROOT, ...packages.map(({ folder }) => folder)].map((folder) => join(folder, 'dist'));
}

export function isBuilt(packages: Package[]): boolean {
  return [STAMP, ...outputsOf(packages)].every(existsSync) && readFileSync(STAMP, 'utf8') === digestOfSources(packages);
}
