// Every later release must open these files as they are. A new format version gets a new folder beside them.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { tie } from '@perltie/core';
import { DBFile } from '@perltie/shared';
import { expectCache, expectPlainHash } from './fixtures/contents';
import { useFolder } from './processes';

const path = useFolder();

test('files of format version 1 can be read and written', () => {
  cpSync(join(__dirname, 'fixtures/version-1'), path(), { recursive: true });
  using h = tie({}, DBFile, path('hash.db'));
  expectPlainHash(h);
  expectCache();
});
