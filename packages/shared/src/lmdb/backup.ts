import { statSync } from 'node:fs';
import { TRUST_MS } from './connection';
import { explain, fileError } from './errors';
import { createFoldersOf, isSameFile, placeCopy, statsOf } from './files';
import { realPath } from './names';
import type { StoreFile } from './store-file';
import { sleep } from './time';
import { refusePerlFile, verify } from './verify';

/** Copies a store's data file to `given`. */
export function backUp(file: StoreFile, given: string): void {
  try {
    const target = realPath(given);
    if (isSameFile(statsOf(target), statsOf(file.path))) {
      throw fileError('ERR_BAD_ARGUMENT', given, 'is the store itself, so it cannot be its backup');
    }
    refusePerlFile(target);
    verify(target);
    createFoldersOf(target, statSync(file.path).mode & 0o666);
    file.whileStill((path) => placeCopy(path, target));
    // Those who have the target open see the new file by the time that this returns.
    sleep(TRUST_MS);
  } catch (error) {
    throw explain(given, error);
  }
}
