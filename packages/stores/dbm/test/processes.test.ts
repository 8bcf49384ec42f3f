import { copy, keys } from '@perltie/core';
import { DB_File } from '@perltie/dbm';
import { run, said, start, useFolder, withRoomFor } from '../../shared/test/processes';
import { useTies } from './use-ties';

const { open } = useTies();
const path = useFolder();
const contents = () => copy(open(DB_File, path('db')));

/** The start of a script, which ties `h`. */
const tying = (type = 'DB_HASH') => `
  const dbm = require('perltie/dbm'), { DB_File, DB_HASH, DB_BTREE } = dbm, { each, box } = require('perltie');
  const folder = process.env.PERLTIE_DIR, kill = () => process.kill(process.pid, 'SIGKILL');
  const h = tie({}, DB_File, folder + '/db', undefined, undefined, ${type});`;

describe('writes are committed', () => {
  test.each([
    ['at sync', `tied(h).sync(); h.lost = 1; kill();`],
    ['at untie', `untie(h); kill();`],
    ['when the event loop turns', `setImmediate(() => { h.lost = 1; kill(); });`],
    ['before system', `require('perltie/script').system('true'); h.lost = 1; kill();`],
    ['at the end', ``],
    ['at process.exit', `process.exit(3);`],
    ['after an uncaught error', `throw new Error('oops');`],
    ['though a DESTROY makes them at exit', `delete h.b; tie({}, { FETCH() {}, DESTROY() { h.b = 2; } });`],
    ["though an 'exit' listener makes them", `delete h.b; process.on('exit', () => { h.b = 2; });`],
  ])('%s', async (_, ending) => {
    await start(`${tying()} h.a = 1; h.b = 2; ${ending}`).ended;
    expect(contents()).toEqual({ a: '1', b: '2' });
  });

  test('when the buffer is full, and a kill loses only the rest', async () => {
    await start(`${tying()} for (let n = 0; n < 50; n++) h[n] = 'x'.repeat(1e6); kill();`).ended;
    const kept = keys(open(DB_File, path('db')));
    expect(kept).toEqual(Array.from(kept, (_, n) => String(n)));
    expect([kept.length > 20, kept.length < 50]).toEqual([true, true]);
  });

  test('one by one, with GDBM_SYNC', async () => {
    await start(`${tying()} tie({}, dbm.GDBM_File, folder + '/db', dbm.GDBM_WRITER | dbm.GDBM_SYNC).a = 1; kill();`)
      .ended;
    expect(contents()).toEqual({ a: '1' });
  });
});

describe('on a full disk', () => {
  const filling = `${tying()} h.kept = 1; tied(h).sync(); h.big = 'x'.repeat(5e6);`;

  test('untie throws, and the hash keeps its writes for another try', async () => {
    const script = `${filling} try { untie(h); } catch (error) { say([error.code, h.big.length]); } h.big = 'small';`;
    const ending = await withRoomFor(1000, script);
    expect([ending.status, said(ending)]).toEqual([0, [['ERR_STORE_FULL', 5e6]]]);
    expect(contents()).toEqual({ kept: '1', big: 'small' });
  });

  test('the commit at exit is reported, and the status is not 0', async () => {
    expect(await withRoomFor(1000, filling)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('disk is full'),
    });
    expect(contents()).toEqual({ kept: '1' });
  });
});

describe('several processes', () => {
  async function together(script: string): Promise<void> {
    const children = [1, 2, 3].map((me) =>
      start(`const me = ${me}; say('ready'); process.stdin.once('data', () => { ${script} });`),
    );
    await Promise.all(children.map(({ spoke }) => spoke));
    for (const { child } of children) child.stdin.end('go');
    for (const { ended } of children) expect(await ended).toMatchObject({ status: 0, stderr: '' });
  }

  test.each([
    ['a fetch', 'DB_HASH', `h.n = Number(h.n ?? 0) + 1;`],
    [
      'the cursor',
      'DB_BTREE',
      `const value = box(h.n); tied(h).seq(box(), value, dbm.R_FIRST); h.n = Number(value.value ?? 0) + 1;`,
    ],
    ['a key that each gave before', 'DB_BTREE', `h.n = Number(h.n ?? 0) + 1; tied(h).sync(); keys(h);`],
    [
      'a compare',
      '{ ...DB_BTREE, compare: (a, b) => a.length - b.length }',
      `const key = 'n' in h ? me : 'n'; h[key] = Number(h[key] ?? 0) + 1;`,
    ],
  ])('lose no update under flock, when they read by %s', async (_, type, update) => {
    await together(`${tying(type)}
      const { open, flock, LOCK_EX, LOCK_UN } = require('perltie/script');
      const lock = open('>>', folder + '/lock');
      for (let n = 0; n < 20; n++) { flock(lock, LOCK_EX); ${update} flock(lock, LOCK_UN); }`);
    expect(contents()).toEqual({ n: '60' });
  });

  test('that take no lock damage nothing, and keep every duplicate', async () => {
    await together(`${tying('{ ...DB_BTREE, flags: dbm.R_DUP }')}
      for (let n = 0; n < 300; n++) { h.shared = n; h[me + ' ' + n] = n; if (n % 10 === 0) tied(h).sync(); }`);
    expect(await run(`${tying()} say([keys(h).length, tied(h).get_dup('shared').length]);`)).toEqual([[1800, 900]]);
  });
});
