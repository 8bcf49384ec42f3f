// Every later release must open these files as they are. A new format version gets a new folder beside them.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { copy, each, entries, scalar, tie, tied } from '@perltie/core';
import { DBFile } from '@perltie/shared';
import { expectCache, expectPlainHash, inFull, STRING_KEYS } from './fixtures/contents';
import { everyKind } from './fixtures/kinds';
import { useFolder } from './processes';

const path = useFolder();

test('files of format version 1 can be read and written', () => {
  cpSync(join(__dirname, 'fixtures/version-1'), path(), { recursive: true });
  using h = tie({}, DBFile, path('hash.db'));
  expectPlainHash(h);
  expectCache();
});

test.each([
  ['version-1/kinds-node-20.db', {}],
  ['version-1/kinds-node-22.db', {}],
  ['version-1/kinds-node-24.db', {}],
  ['version-2/kinds.db', { Buffer: Buffer.from(Uint8Array.of(104, 105).buffer) }],
])('%s gives every kind of value', (name, more) => {
  cpSync(join(__dirname, 'fixtures', name), path('db'));
  using h = tie({}, DBFile, path('db'));
  expect(inFull(copy(h))).toBe(inFull({ ...everyKind(), ...more }));
  const [first, second] = h['shared parts'];
  expect(first).toBe(second);
});

test.each(['version-1', 'version-2', 'version-3'])('%s/strings.db can be read, listed and written', (version) => {
  cpSync(join(__dirname, 'fixtures', version, 'strings.db'), path('db'));
  const pairs = STRING_KEYS.map((key) => [key, String(key.length)]);
  using h = tie({}, DBFile, path('db'));
  expect([entries(h), [...tied(h).snapshot()], tied(h).NOTES.has('noted')]).toEqual([pairs, pairs, true]);
  h.added = 'new';
  delete h[''];
  using sorted = tie({}, DBFile, path('db'), { sorted: true });
  expect([each(h), each(sorted), [...tied(sorted).snapshot()][1], scalar(h)]).toEqual([
    ['zebra', '5'],
    ['10', '2'],
    ['9', '1'],
    pairs.length,
  ]);
  expect(readFileSync(path('db')).includes('!perltie3')).toBe(version === 'version-3');
});

test('version-3/hash.db can be read and written', () => {
  cpSync(join(__dirname, 'fixtures/version-3/hash.db'), path('db'));
  using h = tie({}, DBFile, path('db'));
  expectPlainHash(h);
});

test('a file says version 2 from the first value that version 1 cannot read', () => {
  cpSync(join(__dirname, 'fixtures/version-1/hash.db'), path('db'));
  const saysVersion2 = () => readFileSync(path('db')).includes('!perltie2');
  using h = tie({}, DBFile, path('db'));
  h.json = { list: ['x'.repeat(1000)] };
  expect(saysVersion2()).toBe(false);
  h.date = new Date(0);
  expect(saysVersion2()).toBe(true);
  delete h.json;
  delete h.date;
  expectPlainHash(h);
});
