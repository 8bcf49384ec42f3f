import { writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { clear, copy, keys, scalar, tie, tied } from '@perltie/core';
import { RedisHash, redisStore } from '@perltie/redis';
import { IPCCache } from '@perltie/shared';
import { failure, launch, perltie, run, useFolder } from '../../shared/test/processes';
import { send } from './raw-client';
import { describeWith, REDIS_SERVER, RedisServer } from '@perltie/harness';

const PASSWORD = 'hunter2/é';
const path = useFolder();

/** All that logging the error would show. */
const logged = (error: unknown) => inspect(error, { depth: null, showHidden: true });

describeWith([REDIS_SERVER], 'a Redis server', () => {
  let server: RedisServer;
  beforeEach(async () => (server = await RedisServer.start()));
  afterEach(() => server.stop());

  const open = (options = {}) => tie({}, RedisHash, { url: server.url, name: 'hash', ...options });
  const urlWith = (password: string) => server.url.replace('//', `//:${encodeURIComponent(password)}@`);

  test('that is down gives an error at tie', async () => {
    await server.stop();
    expect(failure(open)).toMatchObject({
      code: 'ERR_REDIS_UNREACHABLE',
      message: expect.stringContaining(`Redis at 127.0.0.1:${server.port} cannot be reached`),
      cause: { code: 'ECONNREFUSED' },
    });
  });

  test('that restarts gives errors while it is away, and is reconnected to by the next call', async () => {
    const h = Object.assign(open(), { a: 1 });
    await server.stop();
    expect([failure(() => h.a).code, failure(() => (h.a = 2)).code]).toEqual(Array(2).fill('ERR_REDIS_UNREACHABLE'));
    await server.restart();
    h.b = 3;
    expect(copy(h)).toEqual({ b: 3 });
  });

  test('that stalls gives a timeout, and its late replies are taken for no other call', () => {
    const patient = Object.assign(open({ timeout: 30 }), { a: 'A', b: 'B' });
    const hasty = redisStore({ url: server.url, timeout: 0.2 });
    const h = open({ timeout: 1 });
    server.signal('SIGSTOP');
    // The first call stalls on an open connection, and the second while it connects.
    expect(failure(() => h.a).code).toBe('ERR_REDIS_TIMEOUT');
    const started = performance.now();
    expect(failure(() => hasty.has('hash')).message).toMatch('did not answer within 0.2 s');
    const waited = performance.now() - started;
    expect(waited).toBeGreaterThan(190);
    // Far above this call's timeout, for a loaded machine, and below the default.
    expect(waited).toBeLessThan(4500);
    server.signal('SIGCONT');
    expect([patient.b, patient.a, patient.b]).toEqual(['B', 'A', 'B']);
  });

  test('that answers just as the time runs out never has a reply taken for the wrong call', () => {
    const h = open({ timeout: 30 });
    h.present = 1;
    for (let call = 0; call < 200; call++) {
      try {
        expect(redisStore({ url: server.url, timeout: call / 1e5 + 1e-6 }).has('absent')).toBe(false);
      } catch (error) {
        expect(error.code).toBe('ERR_REDIS_TIMEOUT');
      }
      expect('present' in h).toBe(true);
    }
  });

  test('that is out of memory refuses a whole write, and can be cleared', async () => {
    const h = Object.assign(open(), { a: 1, b: 2 });
    await send(server.url, ['CONFIG', 'SET', 'maxmemory', '1']);
    const replace = () => tied(h).transaction(() => delete h.a && (h.c = 3));
    expect([failure(() => (h.a = 0)).code, failure(replace).code]).toEqual(Array(2).fill('ERR_STORE_FULL'));
    expect(copy(open())).toEqual({ a: 1, b: 2 });
    delete h.a;
    clear(h);
    expect(scalar(h)).toBe(0);
  });

  test.each([
    ['ERR_NOT_A_STORE', ['SET', 'perltie:"hash"', 'theirs']],
    ['ERR_NOT_A_STORE', ['HSET', 'perltie:"hash"', 'field', 'theirs']],
    ['ERR_STORE_VERSION', ['HSET', 'perltie:"hash"', 'format', '3']],
  ])('gives %s after %j, and keeps the key', async (code, command) => {
    const before = await send(server.url, command, ['DUMP', 'perltie:"hash"']);
    const remove = () => IPCCache.CLEAR('hash', { store: redisStore({ url: server.url }) });
    expect([failure(open).code, failure(remove).code]).toEqual([code, code]);
    expect(await send(server.url, ['DUMP', 'perltie:"hash"'])).toEqual(before);
  });

  test("is left with none of a removed cache's keys, and all of its own", async () => {
    await send(server.url, ['SET', 'theirs', '1']);
    const store = redisStore({ url: server.url });
    for (const namespace of ['a', '"\ud800\0', 'é']) new IPCCache({ namespace, store }).set('key', 1, 60);
    IPCCache.CLEAR(undefined, { store });
    expect(await send(server.url, ['KEYS', '*'])).toEqual(['theirs']);
  });

  test('with a password and a database is reached by its URL, and no error shows the password', async () => {
    await send(server.url, ['CONFIG', 'SET', 'requirepass', PASSWORD]);
    const h = Object.assign(open({ url: `${urlWith(PASSWORD)}/3` }), { a: 1 });
    expect([h.a, keys(open({ url: urlWith(PASSWORD) }))]).toEqual([1, []]);
    const errors = [failure(open), failure(() => open({ url: urlWith(`${PASSWORD}?`) }))];
    await server.stop();
    errors.push(failure(() => h.a));
    expect(errors.map(({ code }) => code)).toEqual(['ERR_REDIS_REFUSED', 'ERR_REDIS_REFUSED', 'ERR_REDIS_UNREACHABLE']);
    const endings = await Promise.all([
      perltie('size', 'hash', '--redis', urlWith(PASSWORD)),
      perltie('size', urlWith(PASSWORD)),
    ]);
    expect(endings.map(({ status }) => status)).toEqual([1, 3]);
    expect(logged([errors, tied(h), redisStore({ url: urlWith(PASSWORD) }), endings])).not.toContain('hunter2');
  });

  test('that quotes the password back does not get it into an error', async () => {
    await server.stop();
    server = await RedisServer.start('--rename-command', 'AUTH', '');
    const error = failure(() => open({ url: urlWith(PASSWORD.repeat(30)) }));
    expect(error.message).toMatch('unknown command');
    expect(logged(error)).not.toContain('hunter2');
  });

  describe('makes a transaction', () => {
    test.each([
      ['a value', (h) => h.a ?? 0],
      ['the keys', (h) => keys(h).length],
    ])('run again if %s that it read changed', (_, read) => {
      const [h, rival] = [open(), open()];
      const body = jest.fn(() => {
        const seen = read(h);
        rival.a = 1;
        if (seen === 0) throw new Error('misled');
        h.b = seen;
      });
      tied(h).transaction(body);
      expect([body.mock.calls.length, h.b]).toEqual([2, 1]);
    });

    test('give up after the timeout if it always conflicts', () => {
      const [h, rival] = [open({ timeout: 1 }), Object.assign(open(), { a: 0 })];
      expect(failure(() => tied(h).transaction(() => (h.b = h.a + rival.a++))).code).toBe('ERR_CONFLICT');
      expect('b' in h).toBe(false);
    });
  });

  test("is used from a worker that ignores the program's flags, and lets it end", async () => {
    writeFileSync(
      path('preload.js'),
      `if (!require('node:worker_threads').isMainThread) throw new Error('preloaded');`,
    );
    const program = `
      import { RedisHash } from 'perltie/redis';
      console.log(new RedisHash({ url: '${server.url}', name: 'hash' }).SCALAR());`;
    const args = ['--require', path('preload.js'), '--input-type=module', '-e', program];
    const { ended } = launch(process.execPath, args, { NODE_OPTIONS: `--require "${path('preload.js')}"` });
    expect(await ended).toEqual({ status: 0, stdout: '0\n', stderr: '' });
  });

  test('is reached by the command in the workspace package too', async () => {
    open().a = 'abc';
    const { ended } = launch(process.execPath, [
      'packages/porting/cli/dist/cli.js',
      'size',
      'hash',
      '--redis',
      server.url,
    ]);
    expect(await ended).toEqual({ status: 0, stdout: '4\n', stderr: '' });
  });
});

// `redisStore` connects to nothing until it is used.
describe('the options', () => {
  test.each([
    [{}],
    [{ url: '' }],
    [{ url: 'redis://' }],
    [{ url: 'http://:hunter2@127.0.0.1:1' }],
    [{ url: 'redis://:hunter2%@127.0.0.1:1' }],
    [{ url: 'redis://user:1/hunter2@127.0.0.1:1' }],
    [{ url: 'redis://:hunter2@127.0.0.1:1/db' }],
    ['redis://:hunter2@127.0.0.1:1'],
    [{ url: 'redis://:hunter2@127.0.0.1:1', timeout: 0 }],
  ])('%j are refused, with no password shown', (options) => {
    const error = failure(() => redisStore(options));
    expect(error.code).toBe('ERR_BAD_OPTION');
    expect(logged(error)).not.toContain('hunter2');
  });

  test('of RedisHash need a name', () => {
    expect(failure(() => new RedisHash({})).message).toBe('RedisHash: name must be a string; got undefined');
  });
});

test('without the redis package, the error gives the install command', async () => {
  const errors = await run(`
    const { redisStore } = require('perltie/redis');
    const Module = require('node:module');
    const resolve = Module._resolveFilename;
    Module._resolveFilename = (name, parent, ...rest) => resolve(name, name === 'redis' ? null : parent, ...rest);
    const listener = require('node:net').createServer().listen(0, '127.0.0.1', () => {
      try { redisStore({ url: 'redis://127.0.0.1:' + listener.address().port }).has('key'); } catch (error) { say(error.message); }
      listener.close();
    });`);
  expect(errors).toEqual(['perltie/redis needs the redis package: npm install redis']);
});
