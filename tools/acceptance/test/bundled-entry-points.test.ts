import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';
import { output, temporaryFolder } from '@perltie/harness';
import { buildSync } from 'esbuild';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const ENTRY_POINTS = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => `perltie${path.slice(1)}`);

const folder = temporaryFolder();
mkdirSync(join(folder, 'node_modules'));
symlinkSync(join(ROOT, 'node_modules', 'lmdb'), join(folder, 'node_modules', 'lmdb'));

describe.each([
  ['esm', 'mjs'],
  ['cjs', 'cjs'],
] as const)('in a bundle of the format %s', (format, extension) => {
  /** Bundles the built package, and runs the bundle where perltie is not installed. */
  function runBundled(contents) {
    const outfile = join(folder, `bundle.${extension}`);
    buildSync({
      stdin: { contents, resolveDir: ROOT },
      tsconfigRaw: {},
      outfile,
      bundle: true,
      platform: 'node',
      format,
      external: ['lmdb', 'redis'],
    });
    return output(process.execPath, [outfile], { cwd: folder });
  }

  test('every entry point starts, and has all its exports', async () => {
    const source = `
      ${ENTRY_POINTS.map((name, at) => `import * as entry${at} from '${name}';`).join('\n')}
      for (const entry of [${ENTRY_POINTS.map((_, at) => `entry${at}`)}]) {
        console.log(Object.keys(entry).filter((name) => !['default', '__esModule'].includes(name)).sort().join());
      }`;
    const unbundled = await output(process.execPath, ['--input-type=module', '-e', source], { cwd: ROOT });
    expect(await runBundled(source)).toBe(unbundled.replaceAll(/module\.exports,|,module\.exports/g, ''));
  });

  test('handles, TieFile and a DBM file work together', async () => {
    const source = `
      import { DB_File } from 'perltie/dbm';
      import { TieFile } from 'perltie/file';
      import { flock, LOCK_EX, open, say, tie, untie } from 'perltie/script';
      const fh = open('+>', 'lines');
      flock(fh, LOCK_EX);
      fh.say('one');
      const stored = tie({}, DB_File, '${format}.db');
      stored.first = tie([], TieFile, fh)[0];
      untie(stored);
      say(tie({}, DB_File, '${format}.db').first);`;
    expect(await runBundled(source)).toBe('one\n');
  });
});
