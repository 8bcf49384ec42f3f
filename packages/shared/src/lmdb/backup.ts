import { statSync } from 'node:fs';
import { TRUST_MS } from './connection';
import { explain, fileError } from './errors';
import { createFoldersOf, isSameFile, lockOf, placeCopy, statsOf } from './files';
import { gateOf } from './gate';
import { realPath } from './names';
import type { StoreFile } from './store-file';
import { sleep } from './time';
import { refusePerlFile, verify } from './verify';

/** Copies a store's data file to `given`. */
export function backUp(file: StoreFile, given: string): void {
  try {
    const target = realPath(given);
    const { path } = file;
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
