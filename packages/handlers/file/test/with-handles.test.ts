import fs from 'node:fs';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { ROOT } from '@perltie/build';
import { failure, isCollected, run } from '@perltie/harness';
import { tie, tied, untie } from 'perltie';
import { handle, open as openHandle, StdHandle } from 'perltie/io';
import { bytesThrough, numbered, textOf, useFiles } from './files';

const { folder, open, over, write } = useFiles();
const LARGE = textOf(numbered(5000));
const editTen = (lines) => numbered(10).forEach((_, line) => (lines[line] = 'edited'));
const countEdited = (path) => fs.readFileSync(path, 'utf8').split('edited').length - 1;

describe('TieFile on a handle', () => {
  test.each([
    [':encoding(latin1):crlf', 'pi\xf1a\r\nbare\n', ['piña', 'bare'], 'señor', 'se\xf1or\r\n'],
    [':crlf', 'a\r\n\r\nlast', ['a', '', 'last'], 'x\ny', '\r\nx\r\ny\r\n'],
    [':raw', '\xc3\xa9\n', ['\xc3\xa9'], '\xff', '\xff\n'],
    [':encoding(cp1251)', '\xe4\xe0\n', ['да'], 'нет', '\xed\xe5\xf2\n'],
  ])('reads and writes through the layers %s', (layers, before, expected, pushed, added) => {
    const path = write(Buffer.from(before, 'latin1'));
    using fh = openHandle(`+<${layers}`, path);
    const lines = open(fh);
    expect([...lines]).toEqual(expected);
    lines.push(pushed);
    expect([lines.at(-1), fs.readFileSync(path, 'latin1')]).toEqual([pushed, before + added]);
  });

  test('finds the layers of a StdHandle, and keeps the separator if asked to', () => {
    using fh = tie(handle(), StdHandle, '<:crlf', write('a\r\nb\n'));
    expect([...open(fh, { autochomp: false })]).toEqual(['a\n', 'b\n']);
  });

  test.each([
    ['<:auto', {}],
    ['+<:encoding(UTF-16LE)', {}],
    ['+<:crlf', { recsep: '\n\n' }],
  ])('refuses the mode %s with %j', (mode, options) => {
    using fh = openHandle(mode, write(''));
    expect(() => open(fh, options)).toThrow(failure('ERR_BAD_LAYER', 'TieFile'));
  });

  test('leaves a handle that was at the end there, so that its next print loses nothing', () => {
    const path = write('');
    using fh = openHandle('+>', path);
    fh.say('body');
    const lines = open(fh);
    lines.unshift('title');
    lines.push('pushed');
    fh.say('printed');
    expect([...lines]).toEqual(['title', 'body', 'pushed', 'printed']);
  });

  test('leaves a handle that was reading at the same line', () => {
    using fh = openHandle('+<', write(LARGE));
    for (let line = 0; line < 5; line++) fh.readline();
    const lines = open(fh);
    for (let line = 0; line < 10; line++) lines[line] = String(line);
    expect(fh.readline()).toBe('5\n');
  });

  test('has its deferred lines written before the handle closes', () => {
    const path = write('a\n');
    const fh = openHandle('+<', path);
    const lines = open(fh);
    tied(lines).defer();
    lines[0] = 'b';
    fh.close();
    expect(fs.readFileSync(path, 'utf8')).toBe('b\n');
  });

  test('keeps a handle that the program has dropped from being closed', async () => {
    let lines;
    const lend = () => {
      const fh = openHandle('+<', write('a\n'));
      lines = open(fh);
      return fh;
    };
    expect(await isCollected(lend)).toBe(false);
    expect(lines.push('b')).toBe(2);
  });
});

test('a file that a handle keeps appending to is not read again from its start', () => {
  const { lines, path } = over(textOf(numbered(40_000)));
  using fh = openHandle('>>', path);
  expect(lines.length).toBe(40_000);
  const read = bytesThrough('readSync', () => {
    for (let line = 0; line < 100; line++) fh.say(lines[39_000 + line]);
    for (let line = 0; line < 10; line++) lines.push(fh.say('printed'));
  });
  expect([lines.length, read < 500_000]).toEqual([40_120, true]);
});

describe('lines that were deferred unasked', () => {
  test.each([
    ['an immediate', setImmediate],
    ['a timer', () => setTimeout(0)],
  ])('are written before %s', async (_, wait) => {
    const { lines, path } = over(LARGE);
    editTen(lines);
    await null;
    expect(countEdited(path)).toBe(2);
    await wait();
    expect(countEdited(path)).toBe(10);
  });

  test('are written before a TieFile empties the file', () => {
    const { lines, path, text } = over(LARGE);
    editTen(lines);
    open(path, { mode: fs.constants.O_RDWR | fs.constants.O_TRUNC }).push('fresh');
    untie(lines);
    expect(text()).toBe('fresh\n');
  });

  test('follow a file that something else has appended to', () => {
    const { lines, path, text } = over(LARGE);
    editTen(lines);
    fs.appendFileSync(path, 'theirs\n');
    untie(lines);
    expect([countEdited(path), text().endsWith('4999\ntheirs\n')]).toEqual([10, true]);
  });

  test.each(['fresh\n', 'fresh\n'.repeat(30_000)])(
    'are not written over what something else has put there',
    (fresh) => {
      const { lines, file, path, text } = over(LARGE);
      editTen(lines);
      fs.writeFileSync(path, fresh);
      expect(() => untie(lines)).toThrow(failure('ERR_FILE_CHANGED', 'was rewritten'));
      file.discard();
      expect(text() === fresh).toBe(true);
    },
  );

  test('that were lost while the event loop turned fail the next call, once', async () => {
    const { lines, file } = over(textOf(numbered(80_000)));
    editTen(lines);
    jest.spyOn(fs, 'ftruncateSync').mockImplementationOnce(() => {
      throw new Error('broken disk');
    });
    await setImmediate();
    expect(() => file.flush()).toThrow(failure('ERR_FILE_DAMAGED', 'broken disk'));
    expect(() => file.flush()).not.toThrow();
  });
});

describe('lines that were deferred on request', () => {
  function deferring() {
    const made = over('a\nb\n');
    made.file.defer();
    made.lines[0] = 'A';
    return made;
  }

  test('stay out of the file while the event loop turns and others read', async () => {
    const { file, path, text } = deferring();
    await setImmediate();
    expect([...openHandle('<', path), ...open(path)]).toEqual(['a\n', 'b\n', 'a', 'b']);
    file.discard();
    expect(text()).toBe('a\nb\n');
  });

  test.each([
    ['>', 'c\n'],
    ['>>', 'A\nb\nc\n'],
  ])('are written before a handle writes with %s', (mode, expected) => {
    const { lines, path, text } = deferring();
    using fh = openHandle(mode, path);
    fh.say('c');
    untie(lines);
    expect(text()).toBe(expected);
  });
});

describe('in a script', () => {
  const PRELUDE = `
    const fs = require('node:fs');
    const { tie, tied } = require('${ROOT}/dist/core');
    const { TieFile } = require('${ROOT}/dist/file');
    const { say } = require('${ROOT}/dist/io');
    const path = process.argv[1];
    const editTen = (lines) => { for (let line = 0; line < 10; line++) lines[line] = 'edited'; };`;

  async function script(source, contents, redirection = '') {
    const path = write(contents);
    const line = `"$0" -e "$1" "$2" ${redirection}`;
    const outcome = await run('sh', ['-c', line, process.execPath, PRELUDE + source, path], { cwd: folder });
    return { ...outcome, path, text: fs.readFileSync(path, 'utf8') };
  }

  test.each(['TieFile', 'class extends TieFile { DESTROY() { super.DESTROY(); } }'])(
    'a DESTROY at exit can write to a later tie to %s',
    async (handler) => {
      const source = `
        let log;
        tie({}, { DESTROY() { log.push('pushed'); tied(log).defer(); log[0] = 'deferred'; } });
        log = tie([], ${handler}, path);`;
      expect(await script(source, 'a\n')).toMatchObject({ status: 0, text: 'deferred\npushed\n' });
    },
  );

  test('an exit listener loses no line, even to a file that it ties itself', async () => {
    const { path } = await script(`process.on('exit', () => editTen(tie([], TieFile, path)));`, LARGE);
    expect(countEdited(path)).toBe(10);
  });

  test('lines that cannot be written at exit are reported once, and the status is 1', async () => {
    const source = `editTen(tie([], TieFile, path)); fs.writeFileSync('new', ''); fs.renameSync('new', path); process.exit(0);`;
    const { status, stderr } = await script(source, LARGE);
    expect([status, stderr.match(/has been replaced/g)?.length]).toEqual([1, 1]);
  });

  test('a process that is killed while it is idle has lost nothing', async () => {
    const source = `editTen(tie([], TieFile, path)); setTimeout(() => process.kill(process.pid, 'SIGKILL'));`;
    expect(countEdited((await script(source, LARGE)).path)).toBe(10);
  });

  test('a tie sees what STDOUT has buffered for the same file', async () => {
    const source = `
      const lines = tie([], TieFile, path);
      for (let line = 0; line < 5000; line++) say('this is line ', line);
      lines.push(lines.length);
      say('end');`;
    expect((await script(source, '', '>>"$2"')).text).toBe(`${LARGE}5000\nend\n`);
  });
});
