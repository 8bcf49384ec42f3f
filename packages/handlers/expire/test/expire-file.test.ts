import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { failure, temporaryFolder } from '@perltie/harness';
import { keys, scalar, tie, tied } from '@perltie/core';
import { ExpireFile } from '@perltie/expire';
import { memoize } from '@perltie/memoize';
import { checkHandler } from '@perltie/testing';
import fc from 'fast-check';

const folder = temporaryFolder();
const path = join(folder, 'file');
beforeEach(() => writeFileSync(path, 'one'));

test('it obeys the hash laws, with keys that can name no file too', () => {
  const names = [path, join(folder, 'absent'), join(path, 'below'), 'nul\0', 'x'.repeat(5000), '', '__proto__'];
  checkHandler(() => tie({}, ExpireFile), { ordered: true, keys: names, runs: 50 });
});

test('a memoized reader reloads when its file changes', () => {
  const read = jest.fn((name) => readFileSync(name, 'utf8'));
  const cached = memoize(read, { SCALAR_CACHE: ['TIE', ExpireFile] });
  expect([cached(path), cached(path)]).toEqual(['one', 'one']);
  writeFileSync(path, 'three');
  expect([cached(path), read.mock.calls.length]).toEqual(['three', 2]);
});

test.each([
  ['made older', () => utimesSync(path, 1, 1)],
  ['removed', () => rmSync(path)],
  [
    'rewritten with its old time',
    () => {
      const { atime, mtime } = statSync(path);
      writeFileSync(path, 'longer');
      utimesSync(path, atime, mtime);
    },
  ],
])('an entry is gone once its file is %s', (_, change) => {
  const h = tie({}, ExpireFile);
  h[path] = 1;
  change();
  expect([path in h, h[path], keys(h), scalar(h), tied(h).purge()]).toEqual([false, undefined, [], 0, 1]);
});

test('an entry for a file that is not there lasts until it is', () => {
  const h = tie({}, ExpireFile, { HASH: {} });
  const later = join(folder, 'later');
  h[later] = 'absent';
  expect(h[later]).toBe('absent');
  writeFileSync(later, '');
  expect(later in h).toBe(false);
});

test('it agrees with a model while the file’s time moves', () => {
  let time = 1000;
  fc.assert(
    fc.property(fc.array(fc.option(fc.nat())), (steps) => {
      const h = tie({}, ExpireFile);
      for (const value of steps) {
        if (value === null) utimesSync(path, 0, time++);
        else h[path] = value;
        expect(h[path]).toBe(value ?? undefined);
      }
    }),
  );
});

test('a mistyped option is named', () => {
  expect(() => tie({}, ExpireFile, { hash: {} })).toThrow(
    failure('ERR_UNKNOWN_OPTION', 'ExpireFile: unknown option "hash"'),
  );
});
