// `npm run build` builds everything, unless nothing has changed. `npm run build -- lru` redoes one package's JavaScript.
// An install from a git URL runs this under plain npm, so it uses the root's dependencies only.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle';
import { writeDeclarations } from './declarations';
import { gather } from './gather';
import { assetsOf, filesIn, type Package, publicPackages, ROOT } from './workspace';

const STAMP = join(ROOT, 'dist', '.sources');

function digestOfSources(packages: Package[]): string {
  const files = [...packages.map(({ folder }) => folder), join(__dirname, '..')].flatMap((folder) => [
    join(folder, 'package.json'),
    ...filesIn(join(folder, 'src')).map((file) => join(folder, 'src', file)),
  ]);
  const digest = createHash('sha256');
  for (const file of [join(ROOT, 'tsconfig.json'), ...files]) digest.update(file).update(readFileSync(file));
  return digest.digest('hex');
}

async function buildAll(packages: Package[]): Promise<void> {
  const digest = digestOfSources(packages);
  const outputs = [ROOT, ...packages.map(({ folder }) => folder)].map((folder) => join(folder, 'dist'));
  if ([STAMP, ...outputs].every(existsSync) && readFileSync(STAMP, 'utf8') === digest) return;
  for (const output of outputs) rmSync(output, { recursive: true, force: true });
  writeDeclarations(packages);
  await buildScripts(packages);
  writeFileSync(STAMP, digest);
}

async function buildScripts(packages: Package[]): Promise<void> {
  rmSync(STAMP, { force: true });
  for (const one of packages) {
    await bundle(one);
    for (const file of assetsOf(one)) cpSync(join(one.folder, 'src', file), join(one.folder, 'dist', file));
    gather(one);
  }
}

async function main(names: string[]): Promise<void> {
  const packages = publicPackages();
  const unknown = names.find((wanted) => !packages.some(({ name }) => name === wanted));
  if (unknown !== undefined) throw new Error(`There is no package named ${unknown}`);
  await (names.length > 0 ? buildScripts(packages.filter(({ name }) => names.includes(name))) : buildAll(packages));
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
