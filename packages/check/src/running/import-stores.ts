import { renameSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { PerltieError } from '@perltie/core';
import { readPerlFile } from '@perltie/perl-data';
import { DBFile, perlFormatOf } from '@perltie/shared';
import { filesOfPerlStore } from '../comparing/stores';
import { isWithin } from './paths';
import type { Scratch } from './scratch';

/** Refuses a name that is not that of a store of Perl's in the folder. */
export function checkImports(names: readonly string[], dir: string): void {
  for (const name of names) {
    const path = resolve(dir, name);
    if (isWithin(dir, path) && perlFormatOf(path)) continue;
    throw new PerltieError('ERR_UNKNOWN_FORMAT', `There is no DBM or Storable file ${name} in ${dir} to import`);
  }
}

/** Replaces a store of Perl's in the scratch copy with a DBFile that has its contents. */
export function importStore(name: string, scratch: Scratch): void {
  const path = resolve(scratch.copy, scratch.inCopy(name));
  const format = perlFormatOf(path);
  if (!format) return;
  const made = scratch.path('imported');
  const store = new DBFile(made);
  try {
    store.transaction(() => {
      for (const [key, value] of readPerlFile(path, { onNote() {} })) store.STORE(key, value);
    });
  } finally {
    store.DESTROY();
  }
  for (const file of filesOfPerlStore(format)) rmSync(file);
  renameSync(made, format.path);
}
