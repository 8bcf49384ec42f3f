import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publicPackages } from '@perltie/build';
import { describeWith, output, temporaryFolder } from '@perltie/harness';
import { bundle } from '../src/bundle';

const CHROMIUM = process.env.CHROMIUM ?? 'chromium';

describeWith([{ install: 'chromium', probe: [CHROMIUM, '--version'] }], 'in Chromium', () => {
  const folder = temporaryFolder();

  test('every package that needs no file or server works', async () => {
    const { code } = bundle(`import ${JSON.stringify(join(__dirname, 'smoke/in-browser.ts'))}`);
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
    const { found, expected } = JSON.parse(/<body>(.*)<\/body>/s.exec(page)[1]);
    expect(found).toEqual(expected);
    const untried = publicPackages().filter(({ name }) => !(name in found));
    expect(untried.map(({ name }) => name)).toEqual([
      'check',
      'cli',
      'dbm',
      'file',
      'perl-data',
      'redis',
      'script',
      'shared',
    ]);
  }, 180_000);
});
