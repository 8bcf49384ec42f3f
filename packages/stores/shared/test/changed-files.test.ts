import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '@perltie/build';
import { assign, copy, tie, tied, untie } from '@perltie/core';
import { DBFile, IPCCache } from '@perltie/shared';
import { useTies } from './backend';
import { failure, inWorker, run, scriptArgs, start, useFolder } from './processes';

const path = useFolder();
const open = useTies();
const write = (name: string, contents: object) => untie(assign(tie({}, DBFile, path(name)), contents));
const tying = (name: string) => `const h = tie({}, DBFile, ${JSON.stringify(path(name))});`;
const inode = (name: string) => fs.statSync(path(name)).ino;

/** Another process adds to the count by `name`, while a transaction of `h` is in the middle of doing so. */
async function expectOneSetOfLocks(h, name: string): Promise<void> {
  h.count = 0;
  const rival = start(`${tying(name)} say('open');
    while (!require('node:fs').existsSync(${JSON.stringify(path('go'))})) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    tied(h).transaction(() => h.count++);`);
  await rival.spoke;
  tied(h).transaction(() => {
    const { count } = h;
    fs.writeFileSync(path('go'), '');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150);
    h.count = count + 1;
  });
  expect([await rival.ended, h.count]).toMatchObject([{ status: 0, stderr: '' }, 2]);
}

describe('one file has one set of locks', () => {
  test('by a link to a file that is yet to be made, and it gets the right mode', async () => {
    fs.symlinkSync('second', path('first'));
    fs.symlinkSync('data/db', path('second'));
    await expectOneSetOfLocks(open(DBFile, path('first')), 'data/db');
    expect(fs.readdirSync(path('data')).map((name) => fs.statSync(path(`data/${name}`)).mode & 0o777)).toEqual(
      Array(4).fill(0o600),
    );
  });

  test('by a hard link', async () => {
    const h = open(DBFile, path('db'));
    fs.linkSync(path('db'), path('link'));
    await expectOneSetOfLocks(h, 'link');
    const byLink = open(DBFile, path('link'));
    tied(h).transaction(() => byLink.count++);
    fs.rmSync(path('db'));
    byLink.count++;
    expect(byLink.count).toBe(4);
  });

  test('after it is renamed, and the hash stays with it until another takes its place', async () => {
    const h = open(DBFile, path('db'));
    fs.renameSync(path('db'), path('moved'));
    await expectOneSetOfLocks(h, 'moved');
    expect(fs.existsSync(path('db'))).toBe(false);
    write('db', { count: 'new' });
    expect(h.count).toBe('new');
  });

  test('after it is moved, with a link left in its place', async () => {
    const h = open(DBFile, path('db'));
    fs.renameSync(path('db'), path('moved'));
    fs.symlinkSync('moved', path('db'));
    await expectOneSetOfLocks(h, 'db');
  });

  test('after the files beside it are removed', async () => {
    const h = open(DBFile, path('db'));
    for (const name of ['db-lock', 'db-gate', 'db-gate-lock']) fs.rmSync(path(name));
    await expectOneSetOfLocks(h, 'db');
  });

  test('or else a thread that would get the old ones is refused', async () => {
    const body = `try { ${tying('db')} } catch (error) { say(error.code); }`;
    const codes = await run(`${tying('db')}
      require('node:fs').rmSync(${JSON.stringify(path('db-lock'))});
      ${inWorker(body)}.on('exit', () => untie(h));`);
    expect(codes).toEqual(['ERR_STORE_LOCKED']);
  });
});

test('a loop of links is an error', () => {
  fs.symlinkSync('loop', path('loop'));
  expect(failure(() => open(DBFile, path('loop'))).code).toBe('ERR_STORE_FAILED');
});

describe('a file that is replaced', () => {
  test('is read and written in place of the old, under a lock of its own', async () => {
    const [reader, writer] = ['r', 'w'].map((name) => assign(open(DBFile, path(name)), { x: 'old' }));
    fs.linkSync(path('w-lock'), path('old lock'));
    for (const name of ['r', 'w']) {
      write('new', { x: 'new' });
      fs.renameSync(path('new'), path(name));
    }
    writer.y = 1;
    await sleep(2);
    expect([reader.x, copy(writer)]).toEqual(['new', { x: 'new', y: 1 }]);
    expect(inode('w-lock')).not.toBe(inode('old lock'));
  });

  test('between two writes of a loop gets the second', () => {
    const h = open(DBFile, path('db'));
    for (let round = 0; round < 20; round++) {
      write('new', {});
      const [from, to] = [path('new'), path('db')];
      for (let n = 0; n <= 200; n++) {
        if (n === 200) fs.renameSync(from, to);
        h[n] = round;
      }
      expect(copy(h)).toEqual({ 200: round });
    }
  });

  test('during a transaction makes that fail, and not vanish', () => {
    const h = open(DBFile, path('db'));
    write('new', { x: 'new' });
    const body = () => {
      h.lost = 1;
      fs.renameSync(path('new'), path('db'));
    };
    expect([failure(() => tied(h).transaction(body)).code, copy(h)]).toEqual(['ERR_STORE_FAILED', { x: 'new' }]);
  });

  test('by something else is refused until a store is back', () => {
    const h = open(DBFile, path('db'));
    fs.writeFileSync(path('diary'), 'Dear diary');
    fs.renameSync(path('diary'), path('db'));
    expect([failure(() => (h.a = 1)).code, fs.readFileSync(path('db'), 'utf8')]).toEqual([
      'ERR_NOT_A_STORE',
      'Dear diary',
    ]);
    fs.rmSync(path('db'));
    h.a = 2;
    expect(copy(h)).toEqual({ a: 2 });
  });
});

test.each([
  ['removed', () => fs.rmSync(path('caches'), { recursive: true })],
  ['renamed', () => fs.renameSync(path('caches'), path('old'))],
])('a cache whose folder is %s starts again', async (_, change) => {
  process.env.PERLTIE_DIR = path('caches');
  const h = assign(open(IPCCache), { a: 1 });
  change();
  await sleep(2);
  expect(h.a).toBeUndefined();
  h.b = 2;
  expect(copy(open(IPCCache))).toEqual({ b: 2 });
});

(process.geteuid?.() === 0 ? describe : describe.skip)('between users (needs root)', () => {
  const [OWNER, STRANGER] = [65534, 65533];

  /** The child first uses a store as root, since the other user may be unable to read the package. */
  function tieAs(user: number, options: object) {
    const script = `tie({}, DBFile, ${JSON.stringify(path('first'))}); process.setgid(${user}); process.setuid(${user});
      say(tie({}, DBFile, ${JSON.stringify(path('db'))}, ${JSON.stringify(options)}).a);`;
    return spawnSync(process.execPath, scriptArgs(script), { cwd: ROOT, encoding: 'utf8' });
  }

  test.each([
    ['root', () => untie(tie({}, DBFile, path('db'), { readonly: true }))],
    ['a user who may only read', () => expect(tieAs(STRANGER, { readonly: true }).stdout).toBe('1\n')],
  ])('a readonly tie by %s does not lock the owner out', (_, read) => {
    write('made', { a: 1 });
    fs.copyFileSync(path('made'), path('db'));
    fs.chownSync(path('db'), OWNER, OWNER);
    fs.chmodSync(path('db'), 0o644);
    fs.chmodSync(path(), 0o1777);
    read();
    expect(tieAs(OWNER, {})).toMatchObject({ stdout: '1\n', stderr: '' });
  });

  test('a writer of a read-only file is told so, and makes nothing', () => {
    write('made', { a: 1 });
    fs.copyFileSync(path('made'), path('db'));
    fs.chmodSync(path('db'), 0o444);
    fs.chmodSync(path(), 0o1777);
    expect(tieAs(STRANGER, {}).stderr).toMatch(/is read-only for this user[^]*ERR_READ_ONLY/);
    expect(fs.readdirSync(path()).filter((name) => name.startsWith('db'))).toEqual(['db']);
  });

  test('a program that gives up root after it ties goes on', async () => {
    const script = `${tying('db')} process.setuid(${OWNER}); h.a = 1; say([h.a, h.b]); untie(h);`;
    expect(await run(script)).toEqual([[1, null]]);
  });
});
