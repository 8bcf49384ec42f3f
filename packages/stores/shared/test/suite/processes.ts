import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { keys, tied } from '@perltie/core';
import { IPCCache } from '@perltie/shared';
import { type Backend, useHandlers } from '../backend';
import { ROOT } from '@perltie/build';
import { run, said, scriptArgs, start } from '../processes';

export function describeProcesses(backend: Backend): void {
  const { hash, ipcCache, sharedCache } = useHandlers(backend);
  const script = (code: string) => `${backend.script()}\nconst h = tie({}, ...hashSpec('hash'));\n${code}`;

  /** Runs a child with no turn of this process's event loop. */
  function runNow(code: string): void {
    const options = { cwd: ROOT, env: process.env, encoding: 'utf8', timeout: 30_000 } as const;
    expect(spawnSync(process.execPath, scriptArgs(script(code)), options)).toMatchObject({ status: 0, stderr: '' });
  }

  test('a write that has returned is seen by the next read, in the same tick', () => {
    const [h, cache] = [hash(), ipcCache()];
    Object.assign(h, { changed: 1, deleted: 1 });
    expect([h.changed, h.added, keys(h).length, cache.a]).toEqual([1, undefined, 2, undefined]);
    runNow(`h.changed++; h.added = 'x'.repeat(1e6); delete h.deleted; new IPCCache({ store }).set('a', 1);`);
    expect([h.changed, h.added.length, keys(h), cache.a]).toEqual([2, 1e6, ['changed', 'added'], 1]);
  });

  test('a process that has a cache open follows it when another removes it', () => {
    const [reader, writer] = [ipcCache({ cache_key: 'r' }), ipcCache({ cache_key: 'w' })];
    reader.old = writer.old = 1;
    runNow(
      `IPCCache.CLEAR('r', { store }); IPCCache.CLEAR('w', { store }); new IPCCache({ cache_key: 'r', store }).set('new', 2);`,
    );
    writer.new = 3;
    expect([reader.new, reader.old, IPCCache.SIZE('w', { store: backend.store() })]).toEqual([2, undefined, 2]);
    runNow(`require('node:assert').equal(new IPCCache({ cache_key: 'w', store }).get('new'), 3);`);
  });

  test('callbacks run outside any lock', () => {
    const writeFromChild = () => {
      runNow(
        `const cache = tie({}, SharedCache, { ipc_key: 'KEY', load_callback: () => 0, validate_callback: () => 1, store }); cache.writes++;`,
      );
      return 'loaded';
    };
    const h = sharedCache({ load_callback: writeFromChild, validate_callback: writeFromChild });
    expect([h.a, h.a, tied(h).PEEK('writes')]).toEqual(['loaded', 'loaded', 2]);
  });

  test('eight processes that add to one counter lose no update', async () => {
    const adders = Array.from({ length: 8 }, () =>
      start(
        script(`
          say('ready');
          process.stdin.once('data', () => {
            for (let i = 0; i < 100; i++) tied(h).transaction(() => { h.count = (h.count ?? 0) + 1; });
          });`),
      ),
    );
    await Promise.all(adders.map(({ spoke }) => spoke));
    for (const { child } of adders) child.stdin.end('go');
    for (const { ended } of adders) expect(await ended).toMatchObject({ status: 0, stderr: '' });
    expect(hash().count).toBe(800);
  });

  test('writers killed at random moments lose no write that returned, tear no value and leave no lock', async () => {
    const h = hash();
    const cache = sharedCache({ max_size: 50_000 });
    const writeUntilKilled = async (id: string) => {
      const writer = start(
        script(`
          const cache = tie({}, SharedCache, { ipc_key: 'KEY', max_size: 50000, load_callback() {}, validate_callback() {}, store });
          for (let n = 1; ; n++) {
            const value = { n, filler: String(n % 10).repeat(20000) };
            h['${id}'] = value;
            tied(h).transaction(() => { h['${id} left'] = n; h['${id} right'] = n; });
            cache['${id}' + n] = 'x'.repeat(9999);
            say(n);
          }`),
      );
      await writer.spoke;
      await sleep(Math.random() * 60);
      writer.child.kill('SIGKILL');
      const ending = await writer.ended;
      expect(ending).toMatchObject({ status: 'SIGKILL', stderr: '' });
      const returned = said(ending).at(-1) as number;
      const { n, filler } = h[id];
      expect([returned, returned + 1]).toContain(n);
      expect(filler).toBe(String(n % 10).repeat(20000));
      expect([returned, returned + 1]).toContain(h[`${id} left`]);
      expect(h[`${id} right`]).toBe(h[`${id} left`]);
    };
    for (const round of 'ab') await Promise.all([1, 2, 3].map((n) => writeUntilKilled(`${round}${n} `)));
    h.after = 1;
    expect(h.after).toBe(1);
    expect([keys(cache).length, IPCCache.SIZE('KEY', { store: backend.store() })]).toEqual([5, 50_000]);
  });

  test('a writer killed inside a transaction leaves none of it, and no lock', async () => {
    const h = Object.assign(hash(), { a: 'before' });
    const { ended } = start(
      script(`tied(h).transaction(() => { h.a = 'during'; process.kill(process.pid, 'SIGKILL'); });`),
    );
    expect((await ended).status).toBe('SIGKILL');
    h.a += ' and after';
    expect(h.a).toBe('before and after');
  });

  test('a memoized function keeps its results over a restart, until they expire', async () => {
    const program = (secondsLater: number) => `
      ${backend.script()}
      const { memoize } = require('perltie/memoize');
      const { Expire } = require('perltie/expire');
      Date.now = () => 1.8e12 + ${secondsLater} * 1000;
      let calls = 0;
      const kept = (f, name) => memoize(f, { SCALAR_CACHE: ['TIE', Expire, { LIFETIME: 60, TIE: hashSpec(name) }] });
      const square = kept((n) => (calls++, n * n), 'sync');
      const cube = kept(async (n) => (calls++, n ** 3), 'async');
      const half = kept((n) => (calls++, Promise.resolve(n / 2)), 'promising');
      cube(3).then((cubed) => half(3).then((halved) => say([square(3), cubed, halved, calls])));`;
    expect(await run(program(0))).toEqual([[9, 27, 1.5, 3]]);
    expect(await run(program(59))).toEqual([[9, 27, 1.5, 0]]);
    expect(await run(program(61))).toEqual([[9, 27, 1.5, 3]]);
  });
}
