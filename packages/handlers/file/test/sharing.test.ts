import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { describeWith, failure, perlModule } from '@perltie/harness';
import { tied, untie } from 'perltie';
import { LOCK_EX, LOCK_NB, LOCK_SH, LOCK_UN } from 'perltie/file';
import { bytesThrough, numbered, textOf, useFiles } from './files';

const { folder, open, over } = useFiles();

describe('when another changes the file', () => {
  test('a push goes after what the other has appended', () => {
    const { lines, path, text } = over('a\n');
    lines.push('b');
    fs.appendFileSync(path, 'theirs');
    expect(lines.push('c')).toBe(4);
    open(path).push('d');
    expect([lines.pop(), text()]).toEqual(['d', 'a\nb\ntheirs\nc\n']);
  });

  test('a store changes the line that has its number now', () => {
    const { lines, path, text } = over('one\ntwo\nthree\n');
    expect(lines.length).toBe(3);
    fs.writeFileSync(path, '1\n2\n3\n');
    lines[1] = 'TWO';
    expect(text()).toBe('1\nTWO\n3\n');
  });

  test('a change that keeps the size is seen by its time', () => {
    const { lines, path, text } = over('aa\nb\n');
    expect(lines[1]).toBe('b');
    fs.writeFileSync(path, 'a\nbb\n');
    fs.utimesSync(path, 1, 1);
    lines[1] = 'c';
    expect(text()).toBe('a\nc\n');
  });

  test('a file that has been replaced is not written to, but one that was only unlinked is', () => {
    const { lines, path } = over('a\n');
    fs.rmSync(path);
    expect(lines.push('b')).toBe(2);
    fs.writeFileSync(path, 'new\n');
    expect(() => lines.push('c')).toThrow(failure('ERR_FILE_REPLACED'));
    expect(() => lines.shift()).toThrow(failure('ERR_FILE_REPLACED'));
    expect([...lines]).toEqual(['a', 'b']);
  });

  test('with memory 0, each read is from the file', () => {
    const { lines, path } = over('a\n', { memory: 0 });
    expect(lines[0]).toBe('a');
    fs.writeFileSync(path, 'b\n');
    expect(lines[0]).toBe('b');
    fs.writeFileSync(path, 'c\nd\n');
    expect([...lines]).toEqual(['c', 'd']);
  });

  test('a large log that grows is not read again, unless it grew at its start', () => {
    const whole = textOf(numbered(70_000));
    const { lines, path } = over(`${whole}half`);
    expect(lines.at(-1)).toBe('half');
    fs.appendFileSync(path, ' a line\nnew\n');
    expect(bytesThrough('readSync', () => expect(lines[70_001]).toBe('new'))).toBeLessThan(2 ** 16);
    expect(lines[70_000]).toBe('half a line');
    fs.writeFileSync(path, `a heading that is longer than the rest\n${whole}`);
    expect([lines[0], lines.length]).toEqual(['a heading that is longer than the rest', 70_001]);
  });
});

const FLOCK = { install: 'util-linux', probe: ['flock', '--version'] };

describeWith([FLOCK, perlModule('Fcntl', 'perl')], 'flock', () => {
  const { PATH } = process.env;
  afterEach(() => (process.env.PATH = PATH));

  function perlCanLock(path, operation) {
    const script = 'open my $fh, "<", shift or die; exit !flock $fh, shift';
    return spawnSync('perl', ['-e', script, path, String(operation | LOCK_NB)]).status === 0;
  }

  function leaveOnPath(...programs) {
    const bin = fs.mkdtempSync(join(folder, 'bin'));
    for (const program of programs) {
      const found = execFileSync('sh', ['-c', 'command -v "$0"', program], { encoding: 'utf8' });
      fs.symlinkSync(found.trim(), join(bin, program));
    }
    process.env.PATH = bin;
  }

  test('it keeps a Perl program out until untie', () => {
    const { lines, file, path } = over('a\n');
    expect(file.flock()).toBe(true);
    expect(perlCanLock(path, LOCK_SH)).toBe(false);
    file.flock(LOCK_SH);
    expect([perlCanLock(path, LOCK_SH), perlCanLock(path, LOCK_EX)]).toEqual([true, false]);
    untie(lines);
    expect(perlCanLock(path, LOCK_EX)).toBe(true);
  });

  test.each(['flock', 'perl'])('by way of %s, the next holder sees all that the last one stored', (program) => {
    const { lines, file, path } = over('a\n');
    const other = open(path);
    expect(other[0]).toBe('a');
    leaveOnPath(program);
    file.flock();
    file.defer();
    lines[0] = 'b';
    expect(tied(other).flock(LOCK_EX | LOCK_NB)).toBe(false);
    file.flock(LOCK_UN);
    expect([tied(other).flock(LOCK_EX | LOCK_NB), other[0]]).toEqual([true, 'b']);
  });

  test('a lock that cannot be taken is an error', () => {
    const { file } = over('');
    expect(() => file.flock(LOCK_SH | LOCK_EX)).toThrow(failure('ERR_BAD_OPTION'));
    leaveOnPath();
    expect(() => file.flock()).toThrow(failure('ERR_CANNOT_LOCK', 'util-linux'));
  });
});
