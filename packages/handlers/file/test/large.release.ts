// These run the built package, in processes of their own.
import fs from 'node:fs';
import { join } from 'node:path';
import { output, run } from '@perltie/harness';
import { numbered, textOf, useFiles } from './files';

const { write } = useFiles();
const cwd = join(__dirname, '..');
const PRELUDE = `
  const { tie, tied, untie } = require('@perltie/core');
  const { TieFile } = require('./dist');
  const path = process.argv[1];
  const megabytes = () => process.resourceUsage().maxRSS / 1024;`;

const argsFor = (script, path) => ['-e', PRELUDE + script, path];

// On Linux a process's maxRSS begins at its parent's size, and jest can be large. So a small shell is the parent.
async function answerOf(script, path) {
  const underShell = ['-c', '"$@"; exit $?', 'sh', process.execPath, ...argsFor(script, path)];
  return JSON.parse(await output('sh', underShell, { cwd }));
}

test.each([
  ['very short lines', 'x\n', 2 ** 29 + 2],
  ['one huge line', 'x', 2],
])('the last line of 1 GB of %s is read in under 200 MB', async (_, unit, count) => {
  const path = write('');
  const piece = Buffer.alloc(2 ** 24, unit);
  for (let turn = 0; turn < 64; turn++) fs.appendFileSync(path, piece);
  fs.appendFileSync(path, '\nlast\n');
  const script = 'const a = tie([], TieFile, path); console.log(JSON.stringify([a[-1], a.length, megabytes()]))';
  const [last, length, megabytes] = await answerOf(script, path);
  fs.rmSync(path);
  expect([last, length]).toEqual(['last', count]);
  expect(megabytes).toBeLessThan(200);
});

test('every one of a million lines is changed in a heap of 64 MB', async () => {
  const path = write('this is a short line\n'.repeat(1e6));
  const script = `const a = tie([], TieFile, path);
    for (let i = 0; i < a.length; i++) a[i] = '> ' + a[i];
    untie(a)`;
  await output(process.execPath, ['--max-old-space-size=64', ...argsFor(script, path)], { cwd });
  expect(fs.readFileSync(path, 'latin1') === '> this is a short line\n'.repeat(1e6)).toBe(true);
});

test.each(['', 'process.exit(0)', 'throw new Error("stop")'])('deferred lines are written at exit: %s', async (end) => {
  const path = write(textOf(numbered(9000)));
  const script = `const a = tie([], TieFile, path); for (let i = 0; i < a.length; i++) a[i] = 'x'; ${end}`;
  await run(process.execPath, argsFor(script, path), { cwd });
  expect(fs.readFileSync(path, 'utf8')).toBe('x\n'.repeat(9000));
});

test('processes that take the lock lose no update', async () => {
  const path = write('0\n');
  const script = `for (let turn = 0; turn < 25; turn++) {
    const a = tie([], TieFile, path); tied(a).flock(); a[0]++; untie(a);
  }`;
  await Promise.all([1, 2, 3].map(() => output(process.execPath, argsFor(script, path), { cwd })));
  expect(fs.readFileSync(path, 'utf8')).toBe('75\n');
});

test("the system's own limits give clear errors", async () => {
  const before = 'a\n'.repeat(200);
  const path = write(before);
  const script = `const codeOf = (body) => { try { body() } catch (error) { return error.code } };
    const a = tie([], TieFile, path);
    const growing = codeOf(() => a.unshift('x'.repeat(5000)));
    const opened = [];
    const opening = codeOf(() => { for (;;) opened.push(tie([], TieFile, path)) });
    opened.forEach((lines) => untie(lines));
    console.log(growing, opening)`;
  const limited = ['-c', 'ulimit -f 2; ulimit -n 200; exec "$@"', 'sh', process.execPath, ...argsFor(script, path)];
  expect(await output('sh', limited, { cwd })).toBe('EFBIG EMFILE\n');
  expect(fs.readFileSync(path, 'utf8')).toBe(before);
});
