import fs from 'node:fs';
import { join } from 'node:path';
import { assign, clear, copy, entries, keys, tied, untie } from '@perltie/core';
import { lastErrno } from '@perltie/core/internal';
import * as dbm from '@perltie/dbm';
import { DBFile } from '@perltie/shared';
import { hasDuplicates, pairsOfStore, StoreLoader } from '@perltie/shared/internal';
import { STRING_KEYS } from '../../shared/test/fixtures/contents';
import { failure, useFolder } from '../../shared/test/processes';
import { useTies } from './use-ties';

const { DB_BTREE, DB_File, dbmclose, dbmopen, GDBM_File, O_CREAT, O_EXCL, O_RDONLY, O_RDWR, O_TRUNC } = dbm;
const { open, btree } = useTies();
const path = useFolder();
const write = (contents: object) => untie(assign(open(DB_File, path('db')), contents));
const copyFixture = (name: string) => fs.copyFileSync(join(__dirname, '../../shared/test/fixtures', name), path('db'));

describe('opening', () => {
  test.each([
    [DB_File, O_RDWR | O_CREAT],
    [dbm.AnyDBM_File, O_CREAT],
    [dbm.SDBM_File, O_RDWR | O_CREAT],
    [dbm.NDBM_File, O_RDWR | O_CREAT],
    [GDBM_File, dbm.GDBM_WRCREAT | dbm.GDBM_NOLOCK],
    [dbm.MLDBM, O_RDWR | O_CREAT],
  ])('%p makes a file that every class reads', (Handler, flags) => {
    untie(assign(open(Handler, path('db'), flags, 0o600), { b: 'one', a: 'two' }));
    const readers = [[DBFile], [DB_File, O_RDONLY], [GDBM_File, dbm.GDBM_READER, 0], [dbm.MLDBM]];
    for (const [Reader, ...args] of readers)
      expect(entries(open(Reader, path('db'), ...args)).join()).toBe('b,one,a,two');
    expect(fs.statSync(path('db')).mode & 0o777).toBe(0o600);
  });

  test.each([
    [DB_File, O_RDWR | O_TRUNC],
    [GDBM_File, dbm.GDBM_NEWDB],
  ])('%p can empty the file', (Handler, flags) => {
    write({ a: 1 });
    open(Handler, path('db'), flags, 0o644);
    expect(keys(open(DBFile, path('db')))).toEqual([]);
  });

  test('to read refuses every write, and changes nothing', () => {
    write({ a: 1 });
    const h = open(DB_File, path('db'), O_RDONLY);
    const writes = [
      () => (h.a = 2),
      () => delete h.b,
      () => clear(h),
      () => tied(h).put('a', 2),
      () => tied(h).del('a'),
    ];
    expect([writes.map((change) => failure(change).code), copy(h)]).toEqual([
      Array(5).fill('ERR_READ_ONLY'),
      { a: '1' },
    ]);
  });

  test.each([
    ['missing', O_RDWR, 'ERR_NO_SUCH_STORE', 'ENOENT', 'does not exist'],
    ['missing', O_RDONLY, 'ERR_NO_SUCH_STORE', 'ENOENT', 'does not exist'],
    ['no/db', O_CREAT, 'ERR_NO_SUCH_STORE', 'ENOENT', 'folder'],
    ['db', O_CREAT | O_EXCL, 'ERR_EXISTS', 'EEXIST', 'exists already'],
    ['diary', O_CREAT | O_TRUNC, 'ERR_NOT_A_STORE', 'EINVAL', 'not a perltie store'],
    ['half', O_RDWR, 'ERR_STORE_DAMAGED', 'EINVAL', 'cut short'],
  ])('%s with flags %i names the cause, sets ERRNO and changes nothing', (name, flags, code, errno, cause) => {
    write({ a: 1 });
    fs.writeFileSync(path('diary'), 'Dear diary');
    fs.writeFileSync(path('half'), fs.readFileSync(path('db')).subarray(0, 20_000));
    const contents = () => fs.readdirSync(path()).map((file) => [file, fs.readFileSync(path(file), 'latin1')]);
    const before = contents();
    const error = failure(() => open(DB_File, path(name), flags));
    expect([error.code, lastErrno(), error.message]).toEqual([code, errno, expect.stringContaining(cause)]);
    expect(contents()).toEqual(before);
  });

  test('takes only flags and a mode that are numbers', () => {
    const ties = [
      () => open(DB_File, path('db'), { readonly: true }),
      () => open(DB_File, path('db'), O_CREAT, '644'),
      () => open(GDBM_File, path('db'), 5),
    ];
    expect([ties.map((tie) => failure(tie).code), fs.readdirSync(path())]).toEqual([
      Array(3).fill('ERR_BAD_OPTION'),
      [],
    ]);
  });

  test('dbmopen makes a file only if it is given a mode', () => {
    expect(failure(() => dbmopen(path('db'))).code).toBe('ERR_NO_SUCH_STORE');
    const h = assign(dbmopen(path('db'), 0o644), { a: 1 });
    const db = tied(h);
    dbmclose(h);
    expect([copy(open(DBFile, path('db'))), failure(() => db.sync()).code]).toEqual([{ a: '1' }, 'ERR_CLOSED']);
  });

  test('dbmopen reads a file that it may not write', () => {
    write({ a: 1 });
    const { openSync } = fs;
    jest.spyOn(fs, 'openSync').mockImplementation((file, flags, mode) => {
      if (flags === 'r+') throw Object.assign(new Error('permission denied'), { code: 'EACCES' });
      return openSync(file, flags, mode);
    });
    using h = dbmopen(path('db'), 0o644);
    expect([lastErrno(), h.a, failure(() => (h.a = 2)).code]).toEqual(['EACCES', '1', 'ERR_READ_ONLY']);
  });

  test("GDBM_File has GDBM's methods", () => {
    const db = tied(assign(open(GDBM_File, path('db'), dbm.GDBM_WRCREAT), { a: 1, b: 2 }));
    expect([db.count(), db.reorganize(), db.close(), failure(() => db.count()).code]).toEqual([2, 0, 0, 'ERR_CLOSED']);
  });
});

test("ties of one file see each other's writes at once", () => {
  const [sorted, unsorted, typed] = [btree(path('db')), open(DB_File, path('db')), open(DBFile, path('db'))];
  sorted.b = 'first';
  unsorted.a = sorted.b;
  typed.c = typed.a.length;
  expect([entries(sorted).join(), keys(unsorted), typed.c]).toEqual(['a,first,b,first,c,5', ['b', 'a', 'c'], 5]);
});

describe.each(['version-1', 'version-2'])('a file of %s', (version) => {
  const pairs = STRING_KEYS.map((key) => [key, String(key.length)]);
  beforeEach(() => copyFixture(`${version}/strings.db`));

  test('is read as it is, with what DBFile then writes', () => {
    const h = open(DB_File, path('db'), O_RDONLY, 0, DB_BTREE);
    expect(keys(h)).toEqual(['', '10', '9', 'a"b', 'long'.repeat(500), 'zebra', 'é', '😀', '\udcff']);
    open(DBFile, path('db')).zebra = 'striped';
    expect([h.zebra, fs.readFileSync(path('db')).includes('!perltie3')]).toEqual(['striped', false]);
  });

  test('is converted by a writer, under a DBFile that has it open', () => {
    const typed = open(DBFile, path('db'));
    const h = open(DB_File, path('db'));
    h.new = 'one';
    typed.newer = 'two';
    const all = [...pairs, ['new', 'one'], ['newer', 'two']];
    expect([entries(h), entries(typed), tied(typed).NOTES.has('noted')]).toEqual([all, all, true]);
  });

  test('may replace one that is open', () => {
    fs.renameSync(path('db'), path('old'));
    const h = assign(open(DB_File, path('db')), { lost: 1 });
    tied(h).sync();
    fs.renameSync(path('old'), path('db'));
    expect(entries(h)).toEqual(pairs);
  });
});

test('version-3/duplicates.db can be read', () => {
  copyFixture('version-3/duplicates.db');
  expect([tied(btree(path('db'))).get_dup('Wall'), copy(open(DBFile, path('db')))]).toEqual([
    ['Larry', 'Brick', '\udcff'],
    { Wall: 'Larry', Smith: 'John' },
  ]);
});

test('a loaded file keeps its duplicates and its order', () => {
  const loader = new StoreLoader(path('db'));
  for (const [key, value] of ['b1', 'a2', 'b3']) loader.add(key, value);
  loader.set('c', ['list']);
  expect([loader.has('b'), loader.get('b'), loader.has('d')]).toEqual([true, '1', false]);
  loader.finish();
  expect([[...pairsOfStore(path('db'))], hasDuplicates(path('db'))]).toEqual([
    [
      ['b', '1'],
      ['b', '3'],
      ['a', '2'],
      ['c', ['list']],
    ],
    true,
  ]);
  expect(tied(btree(path('db'))).get_dup('b')).toEqual(['1', '3']);
});
