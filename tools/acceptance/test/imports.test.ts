import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { filesIn, publicPackages, readManifest, ROOT, specifierOf } from '@perltie/build';
import { output, temporaryFolder } from '@perltie/harness';
import ts from 'typescript';
import { circlesFrom } from '../src/import-graph';

const node = (...args) => output(process.execPath, args, { cwd: ROOT });

test('the root package exports every public package, in the same formats and at the same version', () => {
  const root = readManifest(ROOT);
  for (const { name, manifest } of publicPackages()) {
    const own = JSON.stringify(manifest.exports['.']).replaceAll('./dist', `./dist/${name}`);
    expect(JSON.stringify(root.exports[specifierOf(name).replace('perltie', '.')])).toBe(own);
    expect(manifest.version).toBe(root.version);
  }
});

test.each(publicPackages())('$name declares just the packages that it imports', ({ name, folder, manifest }) => {
  const source = filesIn(join(folder, 'src'))
    .map((file) => readFileSync(join(folder, 'src', file), 'utf8'))
    .join('\n');
  const imported = [
    ...source.matchAll(/^(?:import|export|\}) ?.*from '((?:@perltie\/)?[a-z-]+)(?:\/internal)?';$/gm),
  ].map(([, from]) => from);
  const needed = [...new Set(imported)].filter((from) => !(from in (manifest.peerDependencies ?? {})));
  expect([name, Object.keys(manifest.dependencies ?? {}).sort()]).toEqual([name, needed.sort()]);
});

test('what the packages share among themselves is not offered to users', async () => {
  const script = "try { require('perltie/core/internal') } catch ({ code }) { console.log(code) }";
  expect(await node('-e', script)).toBe('ERR_PACKAGE_PATH_NOT_EXPORTED\n');
  expect(Object.keys(readManifest(ROOT).exports).filter((path) => path.includes('internal'))).toEqual([]);
});

test('only checked and options load zod', async () => {
  // One process does for all, if it forgets each package before it loads the next.
  const script = `
    JSON.stringify(${JSON.stringify(publicPackages().map(({ name }) => specifierOf(name)))}.filter((id) => {
      for (const file in require.cache) delete require.cache[file];
      require(id);
      return Object.keys(require.cache).some((file) => file.includes('/node_modules/zod/'));
    }))`;
  const loaders = JSON.parse(await node('-p', script));
  expect(loaders).toContain('perltie/options');
  expect(loaders.filter((id) => id !== 'perltie/options' && id !== 'perltie/checked')).toEqual([]);
});

describe('a circle of imports', () => {
  const folder = temporaryFolder();

  test('is nowhere in the source, even among types', () => {
    const files = ts.sys.readDirectory(ROOT, ['.ts'], [], ['packages/*/*/src', 'tools/*/src']);
    expect(files).toContain(join(ROOT, 'packages/core/core/src/tie.ts'));
    expect(circlesFrom(files).map((circle) => circle.map((file) => relative(ROOT, file)).join(' > '))).toEqual([]);
  });

  test('would be found', () => {
    const [a, b] = [join(folder, 'a.ts'), join(folder, 'b.ts')];
    writeFileSync(a, "export * from './b';");
    writeFileSync(b, "import type { A } from './a';");
    expect(circlesFrom([a])).toEqual([[a, b, a]]);
  });
});
