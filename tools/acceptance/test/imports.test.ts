import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, publicPackages, readManifest, ROOT, specifierOf } from '@perltie/build';
import { output } from '@perltie/harness';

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
  const imported = [...source.matchAll(/^(?:import|export|\}) ?.*from '((?:@perltie\/)?[a-z-]+)';$/gm)].map(
    ([, from]) => from,
  );
  const needed = [...new Set(imported)].filter((from) => !(from in (manifest.peerDependencies ?? {})));
  expect([name, Object.keys(manifest.dependencies ?? {}).sort()]).toEqual([name, needed.sort()]);
});

test.each(['core', 'kit', 'std-hash', 'extra-hash', 'indexed', 'sub-hash', 'regexp', 'regexp-hash'])(
  '%s, which has no options, does not load zod',
  async (name) => {
    const loadsZod = (id) =>
      node('-p', `require('${id}'), Object.keys(require.cache).some((file) => /\\bzod\\b/.test(file))`);
    expect(await loadsZod(specifierOf(name))).toBe('false\n');
  },
);
