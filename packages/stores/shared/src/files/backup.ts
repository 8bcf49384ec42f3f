import { statSync } from 'node:fs';
import { explain, fileError } from '../system/errors';
import { createFoldersOf, gateOf, isSameFile, lockOf, placeCopy, statsOf } from '../system/file-system';
import { realPath } from './names';
import type { StoreFile } from './store-file';
import { sleep, TRUST_MS } from '../system/threads';
import { refusePerlFile, verify } from './verify';

/** Copies a store's data file to `given`. */
export function backUp(file: StoreFile, given: string): void {
  const { path } = file.current();
  try {
    const target = realPath(given);
    const ownFiles = [path, lockOf(path), gateOf(path), lockOf(gateOf(path))];
    if (ownFiles.some((own) => isSameFile(statsOf(target), statsOf(own)))) {
      throw fileError('ERR_BAD_ARGUMENT', given, "is one of the store's own files, so it cannot be its backup");
    }
    refusePerlFile(target);
    verify(target);
    createFoldersOf(target, statSync(path).mode & 0o666);
    file.whileStill((source) => placeCopy(source, target));
    // Those who have the target open see the new file by the time that this returns.
    sleep(TRUST_MS);
  } catch (error) {
    throw explain(given, error);
  }
}
