import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { publicPackages, ROOT } from '@perltie/build';
import { buildSync } from 'esbuild';
import { describeWith, output, temporaryFolder } from '@perltie/harness';

const CHROMIUM = process.env.CHROMIUM ?? 'chromium';

/** Bundles as a user's bundler would: by the built package's exports, not by this project's path aliases. */
function bundle(contents) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, loader: 'ts', resolveDir: ROOT },
    tsconfigRaw: {},
    absWorkingDir: ROOT,
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'esm',
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

test('all of core is under 6 kB minified and gzipped, and pulls in nothing', () => {
  const { code, inputs } = bundle("export * from 'perltie'");
  expect(inputs).toEqual(['dist/core/index.mjs', '<stdin>']);
  expect(gzipSync(code).length).toBeLessThan(6000);
});

describeWith([{ install: 'chromium', probe: [CHROMIUM, '--version'] }], 'in Chromium', () => {
  const folder = temporaryFolder();

  test('every package but shared and redis works', async () => {
    const { code } = bundle(readFileSync(join(__dirname, 'browser-smoke.ts'), 'utf8'));
    writeFileSync(join(folder, 'smoke.js'), code);
    writeFileSync(join(folder, 'index.html'), '<meta charset="utf-8"><body><script src="smoke.js"></script>');
    const flags = [
      ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking'],
      ...['--disable-component-update', '--disable-sync', '--host-resolver-rules=MAP * ~NOTFOUND'],
      `--user-data-dir=${join(folder, 'profile')}`,
      // Chromium's sandbox does not start for root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ];
    const page = await output(CHROMIUM, [...flags, '--dump-dom', pathToFileURL(join(folder, 'index.html')).href]);
    const answers = JSON.parse(/<body>(.*)<\/body>/s.exec(page)[1]);
    expect(answers).toEqual({
      core: ['to the console'],
      'std-hash': ['b', 1],
      'extra-hash': ['x'],
      case: 1,
      indexed: ['a', 2],
      'list-keyed': { a: { b: 1 } },
      'sub-hash': { b: 10, a: 20 },
      memoize: '{}',
      expire: [2, null, 'ERR_NOT_SUPPORTED'],
      lru: { a: 2 },
      timeout: 'gone',
      regexp: ['(a(b))', 'é c\n'],
      'regexp-hash': 5,
      checked: { port: 80 },
      testing: 'sound',
    });
    // The handlers are built on kit and options, so those have run too.
    const untried = publicPackages().filter(({ name }) => !(name in answers));
    expect(untried.map(({ name }) => name)).toEqual(['kit', 'options', 'redis', 'shared']);
  }, 180_000);
});
