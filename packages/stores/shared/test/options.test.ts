import { readdirSync } from 'node:fs';
import { DBFile, IPCCache, SharedCache } from '@perltie/shared';
import { failure, run, useFolder } from './processes';

const path = useFolder();
const required = { ipc_key: 'KEY', load_callback: () => 1, validate_callback: () => true };
const URL_WITH_PASSWORD = 'redis://:hunter2@127.0.0.1:1';

test.each([
  [() => new DBFile(''), 'DBFile: path must be the name of a file; got ""'],
  [() => new DBFile('a\0b'), 'DBFile: path must be the name of a file'],
  [() => new DBFile(path('db'), { mode: 644 }), 'DBFile: mode must be permissions'],
  [
    () => new DBFile(path('db'), { readOnly: true }),
    'DBFile: unknown option "readOnly"; it takes readonly, mode, durable, create, sorted',
  ],
  [() => new DBFile(path('db'), { sorted: 'yes' }), 'DBFile: sorted must be true, false or a function'],
  [() => new IPCCache({ expires_in: -5 }), 'IPCCache: expires_in must be a number of seconds'],
  [() => new IPCCache({ namespace: 5 }), 'IPCCache: namespace must be a string; got 5'],
  [
    () => new SharedCache({ ...required, ipc_key: undefined }),
    'SharedCache: ipc_key must be a string or a whole number',
  ],
  [() => new SharedCache({ ...required, load_callback: ['load'] }), 'SharedCache: load_callback must be a function'],
  [() => new SharedCache({ ...required, MAX_SIZE: -1 }), 'SharedCache: max_size must be a whole number'],
  [() => new SharedCache({ ...required, size: 1 }), 'SharedCache: unknown option "size"'],
  [() => SharedCache.remove(), 'SharedCache.remove: the key must be a string or a whole number; got undefined'],
])('a bad option is named, and makes no file: %#', (act, message) => {
  expect(failure(act).message).toContain(message);
  expect(readdirSync(path())).toEqual([]);
});

test('a URL given in place of a store is refused, and not shown', () => {
  const acts = [
    () => new IPCCache({ store: URL_WITH_PASSWORD }),
    () => new SharedCache({ ...required, store: URL_WITH_PASSWORD }),
    () => IPCCache.CLEAR('KEY', URL_WITH_PASSWORD),
  ];
  for (const act of acts)
    expect(failure(act).message).toMatch(/: store must be a store, such as redisStore\(\{ url \}\) returns$/);
});

test('without lmdb the package loads, and using a file gives the install command', async () => {
  const errors = await run(`
    const Module = require('node:module');
    const resolve = Module._resolveFilename;
    say(Object.keys(require.cache).some((file) => file.includes('/lmdb/')));
    Module._resolveFilename = (name, parent, ...rest) => resolve(name, name === 'lmdb' ? null : parent, ...rest);
    try { new IPCCache(); } catch (error) { say([error.code, error.message]); }`);
  expect(errors).toEqual([false, ['ERR_MISSING_PEER', 'perltie/shared needs the lmdb package: npm install lmdb']]);
  expect(readdirSync(path())).toEqual([]);
});

test('an lmdb that lacks a part that we use is named at once, and no file is made', async () => {
  const errors = await run(`
    require('lmdb').nativeAddon.resetTxn = undefined;
    try { new IPCCache(); } catch (error) { say([error.code, error.message]); }`);
  expect(errors).toEqual([['ERR_UNSUPPORTED_PEER', expect.stringContaining('has no nativeAddon.resetTxn')]]);
  expect(readdirSync(path())).toEqual([]);
});
