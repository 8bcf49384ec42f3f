// `npm run build` builds everything, unless nothing has changed. `npm run build -- lru` redoes one package's JavaScript.
// An install from a git URL runs this under plain npm, so it uses the root's dependencies only.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle';
import { writeDeclarations } from './declarations';
import { gather } from './gather';
import { digestOfSources, isBuilt, outputsOf, STAMP } from './stamp';
import { assetsOf, type Package, publicPackages } from './workspace';

async function buildAll(packages: Package[]): Promise<void> {
  if (isBuilt(packages)) return;
  const digest = digestOfSources(packages);
  for (const output of outputsOf(packages)) rmSync(output, { recursive: true, force: true });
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
