import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { assign, clear, copy, each, keys, tie, tied, untie } from '@perltie/core';
import { describeWith, isCollected, perlModule } from '@perltie/harness';
import { DBFile, perlFormatOf } from '@perltie/shared';
import { useTies } from './backend';
import { failure, useFolder } from './processes';

const path = useFolder();
const open = useTies();

test('with create: false, a missing store is an error and nothing is made', () => {
  expect(failure(() => open(DBFile, path('no/db'), { create: false })).code).toBe('ERR_NO_SUCH_STORE');
  expect(fs.readdirSync(path())).toEqual([]);
  untie(tie({}, DBFile, path('db')));
  const h = Object.assign(open(DBFile, path('db'), { create: 0 }), { a: 1 });
  expect(h.a).toBe(1);
  fs.rmSync(path('db'));
  expect([failure(() => (h.a = 2)).code, fs.existsSync(path('db'))]).toEqual(['ERR_NO_SUCH_STORE', false]);
});

test('a store that is dropped without untie is collected, and its files are closed', async () => {
  const descriptors = () => fs.readdirSync('/dev/fd').length;
  open(DBFile, path('first'));
  const before = descriptors();
  expect(await isCollected(() => tied(tie({}, DBFile, path('db'))))).toBe(true);
  for (let turns = 0; turns < 100 && descriptors() > before; turns++) await setImmediate();
  expect(descriptors()).toBe(before);
});

describe('sorted', () => {
  test('lists in the order of the bytes, as a BTREE does', () => {
    const inOrder = ['', '10', '9', 'B', 'a', 'ab', '\udc80', 'é', '\uffff', '😀', '😁', '\udcff'];
    const h = open(DBFile, path('db'), { sorted: true });
    for (const key of inOrder.toReversed()) h[key] = 1;
    expect([keys(h), Object.keys(h), [...tied(h).snapshot()].map(([key]) => key)]).toEqual(Array(3).fill(inOrder));
    expect(keys(open(DBFile, path('db')))).toEqual(inOrder.toReversed());
  });

  test('takes a comparison, and each may delete as it goes', () => {
    const h = assign(open(DBFile, path('db'), { sorted: (a, b) => b - a }), { 9: 'a', 10: 'b', 2: 'c' });
    const seen = [];
    for (let pair; (pair = each(h)); delete h[pair[0]]) seen.push(pair[0]);
    expect([seen, keys(h)]).toEqual([['10', '9', '2'], []]);
  });
});

describe('snapshot', () => {
  test('gives what was there at its start, whatever is written meanwhile', () => {
    const pairs = Array.from({ length: 1500 }, (_, n) => [`k${n}`, n % 500 ? n : 'x'.repeat(99_000)]);
    const h = assign(open(DBFile, path('db')), Object.fromEntries(pairs));
    const snapshot = tied(h).snapshot();
    const first = snapshot.next().value;
    clear(h);
    const second = tied(h).transaction(() => {
      h.k1 = 'changed';
      return snapshot.next().value;
    });
    expect([first, second, ...snapshot]).toEqual(pairs);
  });

  test('ends in an error if the hash is untied or its file replaced', () => {
    const [untied, replaced] = ['a', 'b'].map((name) => assign(open(DBFile, path(name)), { a: 1, b: 2 }));
    const snapshots = [untied, replaced].map((h) => tied(h).snapshot());
    for (const snapshot of snapshots) snapshot.next();
    tied(untied).backup(path('b'));
    untie(untied);
    expect(snapshots.map((snapshot) => failure(() => snapshot.next()).code)).toEqual([
      'ERR_CLOSED',
      'ERR_STORE_FAILED',
    ]);
  });
});

describe('backup', () => {
  test('copies the last commit to one file, with the same mode', () => {
    const h = assign(open(DBFile, path('db'), { mode: 0o640 }), { a: 1 });
    tied(h).transaction(() => {
      h.uncommitted = 2;
      tied(h).backup(path('new/copy'));
    });
    expect(fs.readdirSync(path('new'))).toEqual(['copy']);
    expect(fs.statSync(path('new/copy')).mode).toBe(fs.statSync(path('db')).mode);
    expect(copy(open(DBFile, path('new/copy')))).toEqual({ a: 1 });
  });

  test('replaces an older backup, even one that is open', () => {
    const [h, older] = ['db', 'copy'].map((name) => assign(open(DBFile, path(name)), { name }));
    tied(h).backup(path('copy'));
    expect(older.name).toBe('db');
  });

  test('replaces neither the store nor a file of another kind', () => {
    const handler = tied(open(DBFile, path('db')));
    fs.symlinkSync(path('db'), path('link'));
    fs.writeFileSync(path('diary'), 'Dear diary');
    const codes = [path('link'), path('diary'), path('db-gate'), path('db-lock'), ''].map(
      (target) => failure(() => handler.backup(target)).code,
    );
    expect(codes).toEqual([
      'ERR_BAD_ARGUMENT',
      'ERR_NOT_A_STORE',
      'ERR_BAD_ARGUMENT',
      'ERR_BAD_ARGUMENT',
      'ERR_BAD_OPTION',
    ]);
    expect(fs.readFileSync(path('diary'), 'utf8')).toBe('Dear diary');
  });
});

describeWith([perlModule('DB_File', 'perl'), perlModule('GDBM_File', 'perl')], "a Perl program's data", () => {
  const tying = (module, more = '') => `tie %h, '${module}', 'old', O_RDWR|O_CREAT, 0644${more}`;

  test.each([
    [tying('DB_File'), 'old', { module: 'DB_File', type: 'HASH' }],
    [tying('DB_File', ', $DB_BTREE'), 'old', { module: 'DB_File', type: 'BTREE' }],
    [`tie %h, 'GDBM_File', 'old', GDBM_WRCREAT, 0644`, 'old', { module: 'GDBM_File' }],
    [tying('SDBM_File'), 'old', { module: 'SDBM_File' }],
    [tying('SDBM_File'), 'old.dir', { module: 'SDBM_File' }],
    [tying('NDBM_File'), 'old', { module: 'NDBM_File' }],
    [tying('NDBM_File'), 'old.pag', { module: 'NDBM_File' }],
    [`nstore {}, 'old'`, 'old', { module: 'Storable' }],
  ])('from %s, named %s, is recognised and refused', (make, name, format) => {
    const modules = ['Fcntl', 'DB_File', 'GDBM_File', 'SDBM_File', 'NDBM_File', 'Storable=nstore'];
    execFileSync('perl', [...modules.map((module) => `-M${module}`), '-e', `${make} or die; $h{a} = 1`], {
      cwd: path(),
    });
    const names = fs.readdirSync(path());
    expect(perlFormatOf(path(name))).toEqual({ ...format, path: path('old') });
    for (const options of [{}, { readonly: true }, { create: false }]) {
      expect(failure(() => open(DBFile, path(name), options))).toMatchObject({
        code: 'ERR_NOT_A_STORE',
        message: expect.stringContaining(`perltie import "${path(name)}" NEW`),
      });
    }
    expect(fs.readdirSync(path())).toEqual(names);
  });

  test('does not hide a store of the same name', () => {
    untie(assign(tie({}, DBFile, path('old')), { a: 1 }));
    for (const name of ['old.pag', 'old.dir']) fs.writeFileSync(path(name), '');
    expect([perlFormatOf(path('old')), open(DBFile, path('old')).a]).toEqual([undefined, 1]);
  });
});
