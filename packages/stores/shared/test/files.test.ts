import fs from 'node:fs';
import os from 'node:os';
import { pathToFileURL } from 'node:url';
import { clear, copy, keys, scalar, tie, tied, untie } from '@perltie/core';
import { DBFile, IPCCache, SharedCache } from '@perltie/shared';
import { open as openLmdb } from 'lmdb';
import { useTies } from './backend';
import { failure, run, said, start, useFolder, withRoomFor } from './processes';

const path = useFolder();
const open = useTies();
const callbacks = { load_callback: () => 1, validate_callback: () => true };

const modesIn = (folder: string) => fs.readdirSync(folder).map((name) => fs.statSync(`${folder}/${name}`).mode & 0o777);

function write(file: string, contents: object): void {
  untie(Object.assign(tie({}, DBFile, file), contents));
}

describe('DBFile', () => {
  test('keeps its contents, whatever name the file is opened by', () => {
    write(path('new/folder/db'), { a: 1 });
    fs.symlinkSync(path('new/folder/db'), path('link'));
    const [byUrl, byLink] = [open(DBFile, pathToFileURL(path('new/folder/db'))), open(DBFile, path('link'))];
    tied(byUrl).transaction(() => (byLink.b = byLink.a + 1));
    expect(copy(byUrl)).toEqual({ a: 1, b: 2 });
  });

  test('takes an empty file for a new store', () => {
    fs.writeFileSync(path('db'), '');
    expect(failure(() => open(DBFile, path('db'), { readonly: true })).code).toBe('ERR_NOT_A_STORE');
    write(path('db'), { a: 1 });
    expect(open(DBFile, path('db')).a).toBe(1);
  });

  test('with readonly, refuses writes and makes no file, while another tie may write', () => {
    expect(failure(() => open(DBFile, path('no/db'), { readonly: 1 })).code).toBe('ERR_NO_SUCH_STORE');
    expect(fs.readdirSync(path())).toEqual([]);
    write(path('db'), { a: 1 });
    const h = open(DBFile, path('db'), { readonly: true });
    for (const change of [() => (h.a = 2), () => delete h.a, () => clear(h)]) {
      expect(failure(change).code).toBe('ERR_READ_ONLY');
    }
    open(DBFile, path('db')).b = 2;
    expect(copy(h)).toEqual({ a: 1, b: 2 });
  });

  test('with readonly, reads a file that this user may not write, and puts no gate beside it', () => {
    write(path('db'), { a: 1 });
    fs.copyFileSync(path('db'), path('copy'));
    jest.spyOn(fs, 'accessSync').mockImplementation(() => {
      throw Object.assign(new Error('read-only file system'), { code: 'EROFS' });
    });
    expect(copy(open(DBFile, path('copy'), { readonly: true }))).toEqual({ a: 1 });
    expect(fs.existsSync(path('copy-gate'))).toBe(false);
  });

  test('asks for a flush at each commit only with durable, and on sync', async () => {
    const flushes = await run(`
      const lmdb = require('lmdb');
      const { openAsClass } = lmdb;
      let flushed;
      lmdb.openAsClass = (options) => class extends openAsClass(options) {
        transactionSync(body, flags) {
          if (!options.noSync) flushed = !(flags & 0x10000);
          return super.transactionSync(body, flags);
        }
      };
      for (const durable of [false, true]) {
        tie({}, DBFile, ${JSON.stringify(path('db'))}, { durable }).a = 1;
        say(flushed);
      }`);
    expect(flushes).toEqual([false, true]);
    const h = open(DBFile, path('db'));
    const fsync = jest.spyOn(fs, 'fsyncSync');
    tied(h).sync();
    expect(fsync).toHaveBeenCalledTimes(2);
  });

  test('untie closes every file', () => {
    const descriptors = () => fs.readdirSync('/dev/fd').length;
    write(path('first'), {});
    const before = descriptors();
    write(path('db'), { a: 1 });
    expect(descriptors()).toBe(before);
  });

  test('sets no timer for a read or a write', () => {
    const h = open(DBFile, path('db'));
    const setTimer = jest.spyOn(globalThis, 'setTimeout');
    h.a = 1;
    expect([h.a, keys(h), scalar(h), setTimer.mock.calls]).toEqual([1, ['a'], 1, []]);
  });

  test('clears more keys than one batch, and uses their room again', () => {
    const h = open(DBFile, path('db'));
    const sizes = Array.from({ length: 8 }, () => {
      tied(h).transaction(() => Array.from({ length: 2500 }, (_, n) => (h[n] = n)));
      clear(h);
      return fs.statSync(path('db')).size;
    });
    expect([keys(h), h[2499]]).toEqual([[], undefined]);
    expect(sizes[7]).toBeLessThan(sizes[0] * 4);
  });
});

describe('privacy', () => {
  test('files and new folders are for their owner alone', () => {
    process.env.PERLTIE_DIR = path('made');
    open(IPCCache);
    open(SharedCache, { ipc_key: 'KEY', ...callbacks });
    open(DBFile, path('made/db'));
    expect([modesIn(path()), modesIn(path('made'))]).toEqual([[0o700], Array(12).fill(0o600)]);
  });

  test('mode is less the umask, and ipc_mode is exact, as in Perl', async () => {
    await run(`
      process.umask(0o027);
      tie({}, DBFile, process.env.PERLTIE_DIR + '/file/db', { mode: 0o666 });
      process.env.PERLTIE_DIR += '/cache';
      tie({}, SharedCache, { ipc_key: 1, ipc_mode: 0o666, load_callback() {}, validate_callback() {} });`);
    expect([modesIn(path('file')), modesIn(path('cache'))]).toEqual([Array(4).fill(0o640), Array(4).fill(0o666)]);
  });

  test('any cache key stays inside the folder, and removing the cache leaves no file', () => {
    process.env.PERLTIE_DIR = path('caches');
    const cacheKeys = ['../x', path('x'), '..', '.', '', 'a/b', 'a_b', 'A_B', 'x\0', '\ud800', 'k'.repeat(5000)];
    for (const cache_key of cacheKeys) open(IPCCache, { cache_key }).key = cache_key;
    expect(cacheKeys.map((cache_key) => open(IPCCache, { cache_key }).key)).toEqual(cacheKeys);
    expect([fs.readdirSync(path()), modesIn(path('caches')).length]).toEqual([['caches'], cacheKeys.length * 4]);
    for (const key of cacheKeys) IPCCache.CLEAR(key);
    expect(fs.readdirSync(path('caches'))).toEqual([]);
  });

  describe('the default folder', () => {
    const user = process.geteuid!();
    beforeEach(() => {
      delete process.env.PERLTIE_DIR;
      // With no shared memory, the folder goes in the temporary folder, which here is the test's own.
      jest.spyOn(os, 'tmpdir').mockReturnValue(path());
      jest.spyOn(fs, 'accessSync').mockImplementation(() => {
        throw new Error('no shared memory');
      });
    });

    test('is made private', () => {
      open(IPCCache).a = 1;
      expect([modesIn(path()), modesIn(path(`perltie-${user}`)).length]).toEqual([[0o700], 4]);
    });

    test.each([
      ['is a link', () => fs.symlinkSync(path('target'), path(`perltie-${user}`))],
      ['is not a folder', () => fs.writeFileSync(path(`perltie-${user}`), '')],
      ['can be written by other users', () => fs.renameSync(path('target'), path(`perltie-${user}`))],
      ['belongs to another user', () => jest.spyOn(process, 'geteuid').mockReturnValue(user + 1)],
    ])('is refused if it %s', (fault, arrange) => {
      fs.mkdirSync(path('target'));
      fs.chmodSync(path('target'), 0o777);
      arrange();
      expect(failure(() => new IPCCache())).toMatchObject({
        code: 'ERR_UNSAFE_FOLDER',
        message: expect.stringContaining(fault),
      });
      expect(fs.readdirSync(path(), { recursive: true }).filter((name) => name.includes('IPCC'))).toEqual([]);
    });
  });
});

describe('a bad file', () => {
  function expectRefusal(file: string, code: string, message: string): void {
    const [bytes, names] = [fs.readFileSync(file), fs.readdirSync(path())];
    for (const readonly of [false, true]) {
      const error = failure(() => open(DBFile, file, { readonly }));
      expect(error).toMatchObject({ code, message: expect.stringContaining(`"${file}" ${message}`) });
    }
    expect([fs.readFileSync(file).equals(bytes), fs.readdirSync(path())]).toEqual([true, names]);
  }

  async function editWithLmdb(file: string, key: string, value: string): Promise<void> {
    const raw = openLmdb({ path: file, noSubdir: true, encoding: 'binary', overlappingSync: false });
    raw.putSync(key, Buffer.from(value, 'latin1'));
    await raw.close();
  }

  test.each([
    ['text', 'Dear diary'],
    ['zeros', Buffer.alloc(65536)],
  ])('of %s is refused, unharmed', (_, contents) => {
    fs.writeFileSync(path('db'), contents);
    expectRefusal(path('db'), 'ERR_NOT_A_STORE', 'is not a perltie store');
  });

  test('that is a folder is refused', () => {
    expect(failure(() => open(DBFile, path())).code).toBe('ERR_NOT_A_STORE');
  });

  test("of another program's LMDB is refused, unharmed", async () => {
    await editWithLmdb(path('db'), 'theirs', '1');
    expectRefusal(path('db'), 'ERR_NOT_A_STORE', 'is not a perltie store');
  });

  test('of a newer format is refused, unharmed', async () => {
    write(path('db'), { a: 1 });
    await editWithLmdb(path('db'), '!perltie', '4');
    expectRefusal(path('db'), 'ERR_STORE_VERSION', 'has format version 4, which is newer');
  });

  test('with a value that cannot be read gives an error for that key alone', async () => {
    write(path('db'), { a: 1, b: 2 });
    await editWithLmdb(path('db'), 'ka', `${'\0'.repeat(6)}?`);
    const h = open(DBFile, path('db'));
    expect([failure(() => h.a).code, h.b]).toEqual(['ERR_STORE_DAMAGED', 2]);
  });

  test('with a record that cannot be read gives an error that says so', async () => {
    write(path('db'), { a: 1 });
    await editWithLmdb(path('db'), 'p00000000000', '["a');
    expect(failure(() => keys(open(DBFile, path('db')))).code).toBe('ERR_STORE_DAMAGED');
  });

  test('that is cut short anywhere is refused, unless it lost only free pages', () => {
    const contents = Object.fromEntries(
      Array.from({ length: 200 }, (_, n) => [`k${n}`, 'x'.repeat(n % 50 ? n : 9000)]),
    );
    write(path('whole'), contents);
    const whole = fs.readFileSync(path('whole'));
    for (const size of [100, 4096, 8192, 8193, whole.length / 2, whole.length - 1]) {
      fs.writeFileSync(path('db'), whole.subarray(0, size));
      expectRefusal(path('db'), 'ERR_STORE_DAMAGED', 'is cut short');
    }
    for (let size = 4096; size < whole.length; size += 4096) {
      fs.writeFileSync(path('db'), whole.subarray(0, size));
      let outcome;
      try {
        using h = tie({}, DBFile, path('db'));
        outcome = copy(h);
      } catch (error) {
        outcome = error.code;
      }
      expect(['ERR_STORE_DAMAGED', contents]).toContainEqual(outcome);
    }
  });

  test('is not confused with a sound one whose last pages were never written', () => {
    write(path('db'), { a: 1 });
    const bytes = fs.readFileSync(path('db'));
    const pageSize = bytes.readUInt32LE(48);
    for (const lastPage of [144, pageSize + 144]) bytes.writeUInt32LE(bytes.readUInt32LE(lastPage) + 3, lastPage);
    fs.writeFileSync(path('db'), bytes);
    expect(copy(open(DBFile, path('db')))).toEqual({ a: 1 });
  });

  test('in place of a gate is replaced', () => {
    write(path('db'), { a: 1 });
    fs.truncateSync(path('db-gate'), 100);
    expect(open(DBFile, path('db')).a).toBe(1);
  });
});

describe('a disk that takes no more', () => {
  test('is an error that loses nothing, and later writes work', async () => {
    const ending = await withRoomFor(
      1000,
      `const h = tie({}, DBFile, process.env.PERLTIE_DIR + '/db');
       h.a = 'old';
       for (const write of [() => (h.a = 'x'.repeat(5e6)), () => tied(h).transaction(() => (h.a = 'x'.repeat(5e6)))]) {
         try { write(); } catch (error) { say([error.code, h.a]); }
       }
       h.b = 'small';`,
    );
    expect([ending.status, said(ending)]).toEqual([0, Array(2).fill(['ERR_STORE_FULL', 'old'])]);
    expect(copy(open(DBFile, path('db')))).toEqual({ a: 'old', b: 'small' });
  });

  test.each([0, 8, 40])('for a new store (%i blocks) leaves nothing in the way', async (blocks) => {
    const ending = await withRoomFor(blocks, `try { new IPCCache(); } catch (error) { say(error.code); }`);
    expect([ending.status, said(ending)]).toEqual([0, ['ERR_STORE_FULL']]);
    expect(Object.assign(open(IPCCache), { a: 1 }).a).toBe(1);
  });
});

describe('opening and closing beside other users', () => {
  async function together(...scripts: string[]): Promise<unknown[]> {
    const children = scripts.map((script) =>
      start(`
        const path = process.env.PERLTIE_DIR + '/db';
        const repeat = (act) => { let n = 0; for (const end = Date.now() + 1000; n < 20 || Date.now() < end; n++) act(n); say(n); };
        say('ready');
        process.stdin.once('data', () => { ${script} });`),
    );
    await Promise.all(children.map(({ spoke }) => spoke));
    for (const { child } of children) child.stdin.end('go');
    const endings = await Promise.all(children.map(({ ended }) => ended));
    for (const ending of endings) expect(ending).toMatchObject({ status: 0, stderr: '' });
    return endings.map((ending) => said(ending).at(-1));
  }

  test('processes that come and go undo no commit', async () => {
    const visitor = `repeat(() => untie(tie({}, DBFile, path)));`;
    const [writes] = await together(
      `const h = tie({}, DBFile, path); repeat(() => (h.n = (h.n ?? 0) + 1));`,
      visitor,
      visitor,
    );
    expect(open(DBFile, path('db')).n).toBe(writes);
  });

  test('a store that is open only now and then counts every visit', async () => {
    const visitor = `repeat(() => { const h = tie({}, DBFile, path); tied(h).transaction(() => (h.n = (h.n ?? 0) + 1)); untie(h); });`;
    const [a, b, c] = (await together(visitor, visitor, visitor)) as number[];
    expect(open(DBFile, path('db')).n).toBe(a + b + c);
  });

  test('a cache may be removed again and again while it is in use', async () => {
    const user = `const cache = new IPCCache(); repeat((n) => { cache.set('k', n); cache.get('k'); if (n % 5 === 0) IPCCache.CLEAR(); });`;
    await together(user, user, user);
    expect(Object.assign(open(IPCCache), { a: 1 }).a).toBe(1);
  });

  test.each([1, 2])('a store that is removed just before read %i of its opening is made anew', (nth) => {
    write(path('first'), { a: 1 });
    // A copy has no gate, so it is looked at twice before one is taken.
    fs.copyFileSync(path('first'), path('db'));
    const { openSync } = fs;
    let reads = 0;
    jest.spyOn(fs, 'openSync').mockImplementation((file, flags, mode) => {
      if (file === path('db') && flags === 'r' && ++reads === nth) fs.rmSync(file);
      return openSync(file, flags, mode);
    });
    expect({ ...Object.assign(open(DBFile, path('db')), { b: 2 }) }).toEqual({ b: 2 });
  });

  test('threads of one process share a store', async () => {
    const add = `
      const { tie, tied } = require('perltie');
      const h = tie({}, require('perltie/shared').DBFile, process.env.PERLTIE_DIR + '/db');
      for (let i = 0; i < 300; i++) tied(h).transaction(() => (h.n = (h.n ?? 0) + 1));`;
    await run(
      `for (const _ of 'ab') new (require('node:worker_threads').Worker)(${JSON.stringify(add)}, { eval: true }); { ${add} }`,
    );
    expect(open(DBFile, path('db')).n).toBe(900);
  });
});
