import { copyFileSync } from 'node:fs';
import { ROOT } from '@perltie/build';
import { main } from '@perltie/cli';
import { tie, untie } from '@perltie/core';
import { DB_File } from '@perltie/dbm';
import { output, temporaryFolder } from '@perltie/harness';
import { open } from '@perltie/io';
import { DBFile } from '@perltie/shared';
import * as stores from '@perltie/shared/internal';

// A module's own exports cannot be spied on, and a copy's can.
jest.mock('@perltie/shared/internal', () => ({ __esModule: true, ...jest.requireActual('@perltie/shared/internal') }));

const folder = temporaryFolder();

async function printedBy(args: string[], exitCode = 0) {
  let printed = '';
  jest.spyOn(process.stdout, 'write').mockImplementation((text, done) => {
    printed += text;
    done();
    return true;
  });
  expect(await main(args)).toBe(exitCode);
  return printed;
}

test('--help lists the verbs, and each verb has its own', async () => {
  expect(await printedBy(['--help'])).toMatch(/^Usage: perltie walk.*\n(.*\n)* +perltie import OLD NEW/);
  expect(await printedBy(['export', '-h'])).toMatch(/^Usage: perltie export FILE\n/);
  expect(await printedBy(['--redis', 'export', 'walk', '--help'])).toContain('--redis URL');
});

test('an export that fails cannot pass for a whole one', async () => {
  new DBFile(`${folder}/store`).DESTROY();
  jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  jest.spyOn(stores, 'pairsOfStore').mockImplementation(function* () {
    yield ['a', 'x'.repeat(100_000)];
    throw new Error('The disk failed');
  });
  expect(await printedBy(['export', `${folder}/store`], 1)).toMatch(/x"\]\nThe export failed here.\n$/);
});

test.each(['version-1/hash.db', 'version-2/kinds.db'])('a store of %s is exported', async (fixture) => {
  const path = `${folder}/${fixture.replace('/', '-')}`;
  copyFileSync(`${ROOT}/packages/stores/shared/test/fixtures/${fixture}`, path);
  const lines = (await printedBy(['export', path])).trimEnd().split('\n');
  const store = new DBFile(path, { readonly: true });
  expect(lines.map((line) => JSON.parse(line)[0])).toEqual(store.KEYS());
  store.DESTROY();
});

test('within a program, import and export see what it has yet to write', async () => {
  const lines = open('>', `${folder}/lines`);
  lines.print('["a","1"]\n');
  await printedBy(['import', `${folder}/lines`, `${folder}/fresh`]);
  const h = tie({}, DB_File, `${folder}/fresh`);
  h.b = '2';
  expect(await printedBy(['export', `${folder}/fresh`])).toBe('["a","1"]\n["b","2"]\n');
  untie(h);
  lines.close();
});

test('--help loads no verb and no store', async () => {
  const script = `require('perltie/cli').main(['-h']).then(() => console.log(Object.keys(require.cache).join()))`;
  const loaded = (await output(process.execPath, ['-e', script], { cwd: ROOT })).trim().split('\n').at(-1);
  expect(loaded).toContain('dist/cli/main.js');
  expect(loaded).not.toMatch(/dist\/(shared|cli\/(cache|import|export))/);
});
