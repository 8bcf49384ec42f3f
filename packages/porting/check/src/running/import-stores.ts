import { chmodSync, renameSync, rmSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { PerltieError } from '@perltie/core';
import { readPerlFile } from '@perltie/perl-data';
import { allowsDuplicates } from '@perltie/perl-data/internal';
import { perlFormatOf, StoreLoader } from '@perltie/shared/internal';
import { filesOfPerlStore } from '../comparing/stores';
import type { Settings } from '../options';
import { destinationOf, isWithin } from './paths';
import type { Scratch } from './scratch';

/** Refuses a name that is not that of a store of Perl's in the folder. */
export function checkImports({ import: names, dir }: Settings, scratch: Scratch): void {
  for (const name of names) {
    const format = perlFormatOf(resolve(dir, name));
    // The import removes the files that it read, so they must be copies.
    if (format && filesOfPerlStore(format).every((file) => scratch.fileAt(file))) continue;
    throw new PerltieError('ERR_UNKNOWN_FORMAT', `There is no DBM or Storable file ${name} in ${dir} to import`);
  }
}

/** Replaces a store of Perl's in the scratch copy with one of ours that has its contents. */
export function importStore(name: string, scratch: Scratch): void {
  const path = resolve(scratch.copy, scratch.redirection.inWord(name));
  const format = perlFormatOf(path);
  if (!format || !isWithin(scratch.root, destinationOf(format.path, '/'))) return;
  const made = scratch.path('imported');
  const store = new StoreLoader(made, { duplicates: allowsDuplicates(format) });
  try {
    for (const [key, value] of readPerlFile(path, { onNote() {} })) store.add(key, value);
    store.finish();
  } finally {
    store.close();
  }
  const files = filesOfPerlStore(format);
  chmodSync(made, statSync(files[0]).mode);
  for (const file of files) rmSync(file);
  renameSync(made, format.path);
}
