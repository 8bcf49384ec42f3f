import { randomUUID } from 'node:crypto';
import { constants, copyFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { explain, fileError } from './errors';
import { flush, removeFiles } from './files';
import { folderMode, realPath, type StoreFile } from './store-file';
import { verify } from './verify';

/** Copies a store's data file to `given`, by way of a file beside it. */
export function backUp(file: StoreFile, given: string): void {
  try {
    const target = realPath(given);
    if (target === file.path)
      throw fileError('ERR_BAD_ARGUMENT', given, 'is the store itself, so it cannot be its backup');
    verify(target);
    mkdirSync(dirname(target), { recursive: true, mode: folderMode(statSync(file.path).mode & 0o666) });
    copyInOneStep(file, target);
  } catch (error) {
    throw explain(given, error);
  }
}

function copyInOneStep(file: StoreFile, target: string): void {
  const partial = join(dirname(target), `.perltie-${randomUUID()}`);
  try {
    file.whileStill(() => copyFileSync(file.path, partial, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE));
    flush(partial);
    renameSync(partial, target);
    flush(dirname(target));
  } finally {
    removeFiles(partial);
  }
}
