import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@perltie/build';
import { box, tie } from '@perltie/core';
import { holdWrites, releaseWrites } from '@perltie/core/internal';
import { describeWith, failure, isCollected, perlModule, temporaryFolder } from '@perltie/harness';
import { ARGV, handle, open, StdHandle } from '@perltie/io';
import { flock, LOCK_EX, LOCK_NB, LOCK_SH, LOCK_UN } from '@perltie/io/internal';
import { numbered, shell } from './script';

const folder = temporaryFolder();
let count = 0;
const newPath = () => join(folder, `file-${count++}`);
const textAt = (path) => fs.readFileSync(path, 'utf8');

/** Prints enough lines for the last of them to be buffered. */
function fill(fh) {
  for (let line = 0; line < 100; line++) fh.say(line);
}

describe.each([
  ['a plain handle', (path) => open('>', path)],
  ['a tied handle', (path) => tie(handle(), StdHandle, '>', path)],
])('%s', (_, opening) => {
  test('flush writes what is buffered', () => {
    const path = newPath();
    using fh = opening(path);
    fill(fh);
    expect(textAt(path)).not.toBe(numbered(100));
    expect([fh.flush(), textAt(path)]).toEqual([true, numbered(100)]);
  });

  test('autoflush writes that and each later print, until it is turned off', () => {
    const path = newPath();
    using fh = opening(path);
    fill(fh);
    expect([fh.autoflush(), textAt(path)]).toEqual([false, numbered(100)]);
    fh.say(100);
    fh.printf('%d\n', 101);
    expect([textAt(path), fh.autoflush(0)]).toEqual([numbered(102), true]);
    fh.say(102);
    fh.say(103);
    expect(textAt(path)).not.toBe(numbered(104));
  });
});

test('a handle with nothing to write can be flushed, unless it is not open', () => {
  expect([open('>', box()).flush(), open('<', __filename).flush(), ARGV.flush()]).toEqual([true, true, true]);
  expect(handle().autoflush()).toBe(false);
  expect(() => handle().flush()).toThrow(failure('EBADF'));
});

test('text that a full disk refused while the program waited is written when there is room', async () => {
  const path = newPath();
  const fh = open('>', path);
  fill(fh);
  const { writeSync } = fs;
  jest
    .spyOn(fs, 'writeSync')
    .mockImplementationOnce((fd, bytes) => writeSync(fd, bytes, 0, 5))
    .mockImplementationOnce(() => {
      throw Object.assign(new Error('full'), { code: 'ENOSPC' });
    });
  await null;
  fh.say(100);
  fh.close();
  expect(textAt(path)).toBe(numbered(101));
});

test('a handle reads what STDOUT has buffered for the same file', async () => {
  const source = `const fh = open('<', 'out'); times(5000, say); STDERR.print([...fh].length);`;
  expect((await shell('script >out', source, folder)).stderr).toBe('5000');
});

describeWith([perlModule('Fcntl', 'perl')], 'flock', () => {
  function perlCanLock(path, operation) {
    const script = 'open my $fh, "<", shift or die; exit !flock $fh, shift';
    return spawnSync('perl', ['-e', script, path, String(operation | LOCK_NB)]).status === 0;
  }

  test('keeps a Perl program out until the lock is let go or the handle is closed', () => {
    const path = newPath();
    const fh = open('>', path);
    expect([flock(fh, LOCK_SH), perlCanLock(path, LOCK_SH), perlCanLock(path, LOCK_EX)]).toEqual([true, true, false]);
    expect([flock(fh, LOCK_UN), perlCanLock(path, LOCK_EX)]).toEqual([true, true]);
    expect([flock(fh, LOCK_EX), perlCanLock(path, LOCK_SH)]).toEqual([true, false]);
    fh.close();
    expect(perlCanLock(path, LOCK_EX)).toBe(true);
  });

  test.each([
    ['LOCK_UN', (fh) => flock(fh, LOCK_UN)],
    ['close', (fh) => fh.close()],
  ])('%s comes after all that waits has been written, to any file', (_, release) => {
    const [lockPath, dataPath] = [newPath(), newPath()];
    using lock = open('>', lockPath);
    using data = open('>', dataPath);
    flock(lock, LOCK_EX);
    fill(data);
    const seen = [];
    const store = {
      waitsFor: 'turn',
      flush() {
        seen.push(textAt(dataPath), perlCanLock(lockPath, LOCK_EX));
        releaseWrites(store);
      },
    };
    holdWrites(store);
    release(lock);
    expect(seen).toEqual([numbered(100), false]);
  });

  test('drops what was read ahead before the lock was taken', () => {
    const path = newPath();
    fs.writeFileSync(path, 'a\nb\n');
    using fh = open('<', path);
    fh.readline();
    fs.writeFileSync(path, 'a\nc\n');
    flock(fh, LOCK_SH);
    expect(fh.readline()).toBe('c\n');
  });

  test('does not wait for a lock that this program holds', () => {
    const path = newPath();
    using first = open('>', path);
    using second = tie(handle(), StdHandle, '<', path);
    flock(first, LOCK_EX);
    expect(flock(second, LOCK_SH | LOCK_NB)).toBe(false);
    expect(() => flock(second, LOCK_SH)).toThrow(failure('EDEADLK', 'this program holds its lock'));
    flock(first, LOCK_SH);
    expect(flock(second, LOCK_SH)).toBe(true);
  });

  test('outlasts a handle that the program has dropped', async () => {
    const path = newPath();
    const locking = () => {
      const fh = open('>', path);
      flock(fh, LOCK_EX);
      return fh;
    };
    expect(await isCollected(locking)).toBe(true);
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect(perlCanLock(path, LOCK_EX)).toBe(false);
  });

  test('ends with a process that is killed', async () => {
    const path = newPath();
    const source = `
      const { open, say } = require('${ROOT}/dist/io');
      require('${ROOT}/dist/io/internal').flock(open('>', process.argv[1]), ${LOCK_EX});
      say('locked');
      setTimeout(() => {}, 50000);`;
    const child = spawn(process.execPath, ['-e', source, path]);
    await once(child.stdout, 'data');
    const wasFree = perlCanLock(path, LOCK_EX);
    child.kill('SIGKILL');
    await once(child, 'exit');
    expect([wasFree, perlCanLock(path, LOCK_EX)]).toEqual([false, true]);
  });

  test('loses no update of a counter that it shares with Perl', async () => {
    const source = `
      const { flock } = require('${ROOT}/dist/io/internal');
      const fh = open('+<', 'counter');
      times(25, () => {
        flock(fh, ${LOCK_EX}); fh.seek(0);
        const next = Number(fh.readline()) + 1;
        fh.seek(0); fh.say(next); flock(fh, ${LOCK_UN});
      });`;
    const perl = `for (1 .. 25) { open my $fh, "+<", "counter"; flock $fh, 2; $n = <$fh>; select undef, undef, undef, 0.01; seek $fh, 0, 0; print $fh $n + 1, "\\n" }`;
    const line = `echo 0 >counter; script & script & perl -e '${perl}'; wait; cat counter`;
    expect(await shell(line, source, folder)).toEqual({ status: 0, stdout: '75\n', stderr: '' });
  });

  test('refuses what is not a lock on a file', () => {
    using fh = open('>', newPath());
    expect(() => flock(fh, LOCK_SH | LOCK_EX)).toThrow(failure('ERR_BAD_ARGUMENT', 'LOCK_SH, LOCK_EX or LOCK_UN'));
    expect(() => flock(undefined, LOCK_EX)).toThrow(failure('ERR_BAD_ARGUMENT', 'a handle'));
    expect(() => flock(handle(), LOCK_EX)).toThrow(failure('EBADF'));
    expect(() => flock(open('>', box()), LOCK_EX)).toThrow(failure('EBADF'));
  });
});
