import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';
import { describeWith, output, temporaryFolder } from '@perltie/harness';
import { numbered, shell } from './script';

const folder = temporaryFolder();
const outcome = (line, source) => shell(line, source, folder);
const printed = (stdout) => ({ status: 0, stdout, stderr: '' });

test('importing changes nothing in the process, and a print then makes the console wait for its pipe', async () => {
  const source = `
    require('${ROOT}/dist/core');
    const touched = [];
    for (const name of ['stdin', 'stdout', 'stderr']) {
      const { get } = Object.getOwnPropertyDescriptor(process, name);
      Object.defineProperty(process, name, { get: () => (touched.push(name), get()) });
    }
    const state = () => [process.eventNames().map((name) => process.listenerCount(name)), Reflect.ownKeys(globalThis).length, touched].join();
    const before = state();
    const { print } = require('${ROOT}/dist/io');
    require('${ROOT}/dist/file');
    print(state() === before);
    print(state() === before, '.');`;
  expect(await output(process.execPath, ['-e', source])).toBe('1.');
});

test.each([
  ['_exiting', `Object.defineProperty(process, '_exiting', { get() {}, set() {} })`],
  ['binding', `delete process.binding`],
  ['setBlocking', `process.stdout._handle.setBlocking = undefined`],
])("without Node's private %s, output is whole and in order", async (_, removal) => {
  const source = `
    ${removal};
    times(2000, say);
    require('node:child_process').execSync('echo 2000', { stdio: 'inherit' });
    process.on('exit', () => times(2000, (at) => say(2001 + at)));
    process.exit();`;
  expect(await outcome('script | cat', source)).toEqual(printed(numbered(4001)));
});

describe('standard output', () => {
  const mixed = `
    const writers = { 700: (at) => console.log('%d', at), 800: (at) => console.error('%d', at), 900: (at) => STDERR.say(at) };
    times(60000, (at) => (writers[at % 1000] ?? say)(at));
    process.exit();`;

  test.each([
    ['a file', 'script >out 2>&1; cat out'],
    ['a slow pipe', 'script 2>&1 | (sleep 0.5; cat)'],
  ])('keeps its order with the console, and loses nothing at process.exit, to %s', async (_, line) => {
    expect(await outcome(line, mixed)).toEqual(printed(numbered(60_000)));
  });

  test('loses nothing when console.log fills the pipe after a handle has been used', async () => {
    const source = `say('start'); console.log('x'.repeat(300000)); say('end'); process.exit();`;
    const expected = `start\n${'x'.repeat(300_000)}\nend\n`;
    expect(await outcome('script | (sleep 0.5; cat)', source)).toEqual(printed(expected));
  });

  describe('when console.log has filled the pipe before any handle was used', () => {
    const source = `console.log('x'.repeat(300000)); say('end');`;
    const line = 'set -o pipefail; script | (sleep 0.5; cat)';

    test('keeps its place in the queue', async () => {
      expect(await outcome(line, source)).toEqual(printed(`${'x'.repeat(300_000)}\nend\n`));
    });

    test('says so if process.exit drops the queue', async () => {
      const { status, stderr } = await outcome(line, `${source} process.exit();`);
      expect([status, stderr]).toEqual([1, expect.stringContaining('Cannot write STDOUT: the console had filled')]);
    });
  });

  test('waits for a pipe that has been set not to block', async () => {
    const source = `print(); process.stdout._handle.setBlocking(false); times(60000, say); process.exit();`;
    expect(await outcome('script | (sleep 0.5; cat)', source)).toEqual(printed(numbered(60_000)));
  });

  test.each([
    ['execSync', `execSync('echo 2000', { stdio: 'inherit' })`],
    [
      'spawn',
      `spawn('echo', ['2000'], { stdio: 'inherit' }); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300)`,
    ],
  ])('keeps its order with a child that %s starts', async (_, start) => {
    const source = `const { execSync, spawn } = require('node:child_process'); times(2000, say); ${start};`;
    expect(await outcome('NODE_OPTIONS=--pending-deprecation script', source)).toEqual(printed(numbered(2001)));
  });

  test('is buffered in a burst, even if the program can start children', async () => {
    const source = `
      require('node:child_process');
      const fs = require('node:fs');
      const { writeSync } = fs;
      let writes = 0;
      fs.writeSync = (...args) => (writes++, writeSync(...args));
      performance.now = () => 0;
      times(20000, say);
      STDERR.print(writes < 600);`;
    expect((await outcome('script >/dev/null', source)).stderr).toBe('1');
  });

  test('ends quietly when its reader has gone, and files are still written', async () => {
    const source = `
      const log = open('>', 'log');
      times(100, (at) => log.say(at));
      for (;;) { say('y'); console.log('y'); }`;
    const line = 'script | head -1; echo "${PIPESTATUS[0]}"; cat log';
    expect(await outcome(line, source)).toEqual(printed(`y\n141\n${numbered(100)}`));
  });

  test('keeps its order in a worker thread', async () => {
    const source = `
      const { Worker, isMainThread } = require('node:worker_threads');
      if (isMainThread) new Worker(process.env.SOURCE, { eval: true });
      else times(2000, (at) => (at % 700 ? say(at) : console.log('%d', at)));`;
    expect(await outcome('script', source)).toEqual(printed(numbered(2000)));
  });
});

describe('at the end of the process', () => {
  test.each([
    ['process.exit', 'process.exit(3)', 3],
    ['an uncaught error', 'throw new Error()', 1],
    ['the end of the script', '', 0],
  ])('%s loses nothing that is printed before it, by a listener or by a DESTROY', async (_, ending, status) => {
    const source = `
      const fh = open('>', 'ending');
      let next = 0;
      const some = () => times(1000, () => { fh.say(next); say(next++); });
      process.on('exit', some);
      tie({}, { FETCH() {}, DESTROY: some });
      some();
      ${ending}`;
    expect(await outcome('script', source)).toMatchObject({ status, stdout: numbered(3000) });
    expect(readFileSync(join(folder, 'ending'), 'utf8')).toBe(numbered(3000));
  });

  test('a DESTROY can print to a StdHandle that was tied later, and has a DESTROY of its own', async () => {
    const source = `
      const log = handle();
      tie({}, { DESTROY: () => log.say('saved') });
      tie(log, class extends StdHandle { DESTROY() { super.DESTROY(); } }, '>', 'saved');`;
    expect(await outcome('script; cat saved', source)).toEqual(printed('saved\n'));
  });

  test('a write that fails in a DESTROY gives the status 1', async () => {
    const source = `const fh = open('>', '/dev/full'); tie({}, { DESTROY: () => fh.say('lost') }); process.exit(0);`;
    const { status, stderr } = await outcome('script', source);
    expect([status, stderr]).toEqual([1, expect.stringContaining('Cannot write /dev/full: no space left')]);
  });

  test('a write that failed with nobody to tell is reported', async () => {
    const source = `const fh = open('>', 'small'); times(2000, (at) => fh.say(at));`;
    const stderr = 'Cannot write small: file too large\n';
    expect(await outcome('ulimit -f 1; script', source)).toEqual({ status: 1, stdout: '', stderr });
  });
});

describe('standard input', () => {
  test('is read by ARGV, however slowly it comes, even if it does not block', async () => {
    const source = `process.stdin; for (const line of ARGV) print(ARGV.input_line_number(), ':', line);`;
    const line = `(printf 'a\\n\\xc3'; sleep 0.5; printf '\\xa9\\n') | script`;
    expect(await outcome(line, source)).toEqual(printed('1:a\n2:é\n'));
  });

  test('is "-" among the files, and takes :auto from a pipe', async () => {
    const source = `ARGV.binmode(':auto'); print(...ARGV);`;
    const line = `echo a >one; printf '\\x80\\r\\n' | script one - one`;
    expect(await outcome(line, source)).toEqual(printed('a\n€\na\n'));
  });

  test('changes its layer in the middle of a pipe, and cannot seek in one', async () => {
    const source = `
      STDIN.readline();
      STDIN.binmode();
      say(STDIN.read(9).length);
      try { STDIN.seek(0); } catch (error) { say(error.code); }`;
    expect(await outcome(`printf 'a\\n€' | script`, source)).toEqual(printed('3\nESPIPE\n'));
  });
});

describeWith([{ install: 'bsdutils', probe: ['script', '--version'] }], 'on a terminal', () => {
  test.each([
    ['paragraphs', `STDIN.input_record_separator(''); const all = [...STDIN];`],
    ['the whole input', `STDIN.input_record_separator(undefined); const all = [...STDIN];`],
    [
      'lines after a test of eof',
      `const all = []; while (!STDIN.eof()) all.push(STDIN.readline()); all.push(...STDIN);`,
    ],
  ])('one Ctrl-D ends %s, and more can then be read', async (_, reading) => {
    const source = `${reading} print('got ', all.length, ' then ', STDIN.readline());`;
    const line = `printf 'one\\n\\004two\\n' | command script -qc '"$NODE" -e "$SOURCE"' /dev/null`;
    expect((await outcome(line, source)).stdout).toContain('got 1 then two');
  });
});
