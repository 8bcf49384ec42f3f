import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { once } from 'node:events';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { assign, clear, copy, each, keys, tie, tied, untie } from '@perltie/core';
import { describeWith, isCollected, perlModule } from '@perltie/harness';
import { DBFile, perlFormatOf } from '@perltie/shared';
import { IxHash } from '@perltie/indexed';
import { encodeText } from '@perltie/text';
import fc from 'fast-check';
import { useTies } from './backend';
import { failure, inWorker, launch, run, said, scriptArgs, start, useFolder } from './processes';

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

  test('gives its first key with no listing', () => {
    const h = assign(open(DBFile, path('db'), { sorted: true }), { b: 1, a: 2, c: 3 });
    const listings = jest.spyOn(DBFile.prototype, 'KEYS');
    expect([each(h), listings.mock.calls]).toEqual([['a', 2], []]);
  });

  test('keeps apart, and in order, keys that are long or have the same bytes', () => {
    const piece = fc.constantFrom('a', '\0', 'é', '\udcc3', '\udca9', '\ud800', '\ufffd', 'x'.repeat(959));
    const key = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
    const h = open(DBFile, path('db'), { sorted: true });
    fc.assert(
      fc.property(fc.uniqueArray(key, { minLength: 1, maxLength: 30 }), (given) => {
        assign(h, new Map(given.map((key) => [key, key])));
        const inOrder = keys(h);
        const listed = [...tied(h).snapshot()];
        expect(listed.map(([, value]) => value).sort()).toEqual(given.toSorted());
        expect(listed.map(([key]) => Buffer.from(encodeText(key)))).toEqual(
          inOrder.map((key) => Buffer.from(encodeText(key))),
        );
        expect([listed.every(([key, value]) => key === value), each(h)[0]]).toEqual([true, inOrder[0]]);
      }),
      { numRuns: 50 },
    );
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

  const numbers = (count: number) => new Map(Array.from({ length: count }, (_, n) => [`key${n}`, n]));

  test.each([
    [
      'in its loop',
      (h, write) =>
        expect(Array.from(tied(h).snapshot(), ([key, n]) => (write(key), n))).toEqual([...numbers(2000).values()]),
    ],
    ['after it is dropped', (h, write) => (tied(h).snapshot().next(), keys(h).forEach(write))],
  ])('does not let writes %s bloat the file', (_, update) => {
    const h = assign(open(DBFile, path('db')), numbers(2000));
    update(h, () => (h.key1999 += 1));
    expect(h.key1999).toBe(3999);
    expect(fs.statSync(path('db')).size).toBeLessThan(4e6);
  });

  test("does not let another process's writes bloat the file", async () => {
    const h = assign(open(DBFile, path('db')), numbers(2000));
    const writer = start(`const h = tie({}, DBFile, ${JSON.stringify(path('db'))});
      process.stdin.on('data', () => { for (let n = 0; n < 100; n++) h.key1999++; say(0); });`);
    const seen = [];
    for (const [, n] of tied(h).snapshot()) {
      if (seen.push(n) % 100 !== 1) continue;
      writer.child.stdin.write('go');
      await once(writer.child.stdout, 'data');
      await setTimeout(6);
    }
    expect([seen, h.key1999]).toEqual([[...numbers(2000).values()], 3999]);
    expect(fs.statSync(path('db')).size).toBeLessThan(10e6);
  });

  test('of a file that had no locks goes on when a writer comes', () => {
    tied(assign(open(DBFile, path('db')), numbers(3))).backup(path('copy'));
    const snapshot = tied(open(DBFile, path('copy'), { readonly: true })).snapshot();
    const first = snapshot.next().value;
    clear(open(DBFile, path('copy')));
    expect([first, ...snapshot]).toEqual([...numbers(3)]);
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

test('a tied hash within a value keeps its order, though a plain object could not', () => {
  const h = open(DBFile, path('db'));
  const codes = tie({}, IxHash, 404, 'gone', 'ok', 'yes', 200, 'fine');
  codes.self = codes;
  h.value = { codes, words: tie({}, IxHash, 'b', 1, 'a', 2) };
  h.again = h.value;
  const { codes: read, words } = h.again;
  expect([keys(read), read[200], read.self === read, tied(words)]).toEqual([
    ['404', 'ok', '200', 'self'],
    'fine',
    true,
    undefined,
  ]);
});

describe('a reader of a file that has no locks', () => {
  beforeEach(() => {
    tied(assign(open(DBFile, path('db')), { a: 1 })).backup(path('alone/copy'));
  });
  const tying = (options) => `const h = tie({}, DBFile, ${JSON.stringify(path('alone/copy'))}, ${options});`;

  test('makes none, and sees the writes of a process that comes later', async () => {
    // A process that has worker threads does take locks, and an earlier test file may have left one in jest's.
    const writer = scriptArgs(`${tying('{}')} for (let n = 0; n <= 100; n++) h.a = n;`);
    const reader = `${tying('{ readonly: true }')}
      say([h.a, require('node:fs').readdirSync(${JSON.stringify(path('alone'))})]);
      require('node:child_process').execFileSync(process.execPath, ${JSON.stringify(writer)});
      say(h.a);`;
    expect(await run(reader)).toEqual([[1, ['copy']], 100]);
  });

  test('lets a worker write', async () => {
    const script = `${tying('{ readonly: true }')} ${inWorker(`${tying('{}')} h.a = 2;`)}.on('exit', () => say(h.a));`;
    expect(await run(script)).toEqual([2]);
  });
});

(process.platform === 'linux' ? describe : describe.skip)('on Linux', () => {
  test('a child process inherits no descriptor of a store', async () => {
    const [listing] = await run(`tie({}, DBFile, ${JSON.stringify(path('db'))}).a = 1;
      tied(tie({}, DBFile, ${JSON.stringify(path('db'))})).backup(${JSON.stringify(path('copy'))});
      say([tie({}, DBFile, ${JSON.stringify(path('copy'))}, { readonly: true }).a, new IPCCache().get('a')]
        + require('node:child_process').execSync('ls -l /proc/self/fd'));`);
    expect(listing).toMatch(/^1,total/);
    expect(listing).not.toContain(path());
  });

  test('stores open and grow under a limit on address space', async () => {
    const script = `const hs = ['a', 'b', 'c'].map((name) => tie({}, DBFile, process.env.PERLTIE_DIR + '/' + name));
      for (let n = 0; n < 80; n++) hs[0][n] = 'x'.repeat(1e6);
      say([hs[0][0].length, hs[0][79].length]);`;
    const limited = ['-c', 'ulimit -v 12000000 && exec "$@"', 'sh', process.execPath, ...scriptArgs(script)];
    expect(said(await launch('sh', limited).ended)).toEqual([[1e6, 1e6]]);
  });
});

test('on Windows, only a file that is open for writing is flushed', () => {
  const h = assign(open(DBFile, path('db')), { a: 1 });
  const opened = jest.spyOn(fs, 'openSync');
  const flushed = [];
  jest.spyOn(fs, 'fsyncSync').mockImplementation(() => void flushed.push(opened.mock.lastCall[1]));
  const { platform } = process;
  try {
    Object.defineProperty(process, 'platform', { value: 'win32' });
    tied(h).sync();
    tied(h).backup(path('copy'));
    open(DBFile, path('durable'), { durable: true });
  } finally {
    Object.defineProperty(process, 'platform', { value: platform });
  }
  expect(flushed).toEqual(['r+', 'r+']);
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
