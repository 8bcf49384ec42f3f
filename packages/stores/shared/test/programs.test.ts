import { readdirSync, writeFileSync } from 'node:fs';
import { IPCCache } from '@perltie/shared';
import { launch, perltie, useFolder } from './processes';

const path = useFolder();

test('--help says how to use the command, from either package', async () => {
  const endings = [perltie('--help'), launch(process.execPath, ['packages/porting/cli/dist/cli.js', '-h']).ended];
  for (const ending of await Promise.all(endings)) {
    expect(ending).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Usage: perltie walk\|remove\|purge\|size KEY/),
    });
  }
});

test('bad usage is exit code 2', async () => {
  const usages = [
    [],
    ['walk'],
    ['toString', 'KEY'],
    ['size', 'a', 'b'],
    ['size', 'KEY', '--nope'],
    ['size', 'KEY', '--redis'],
  ];
  for (const ending of await Promise.all(usages.map((args) => perltie(...args)))) {
    expect(ending).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Try perltie --help') });
  }
});

test('a file that is no cache is exit code 1, and is not removed', async () => {
  new IPCCache().DESTROY();
  const names = readdirSync(path());
  writeFileSync(path(names[0]), 'something else');
  const ending = await perltie('remove', 'IPCC');
  expect(ending).toMatchObject({ status: 1, stderr: expect.stringContaining('is not a perltie store') });
  expect(readdirSync(path())).toEqual(names);
});

test('in the cluster example, a file is read from disk once for each change', async () => {
  const ending = await launch(process.execPath, ['-r', 'ts-node/register', 'examples/cluster-file-cache.ts']).ended;
  expect(ending).toMatchObject({ status: 0, stderr: '' });
  expect(ending.stdout.split('\n')).toEqual([
    'worker 1 serves "Hello", read from disk by worker 1',
    'worker 2 serves "Hello", read from disk by worker 1',
    'worker 2 serves "Hello again", read from disk by worker 2',
    'worker 1 serves "Hello again", read from disk by worker 2',
    '',
  ]);
  expect(readdirSync(path())).toEqual([]);
});
