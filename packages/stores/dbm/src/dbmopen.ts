import { PerltieError, tie, type Tied, untie } from '@perltie/core';
import { O_CREAT, O_RDONLY, O_RDWR } from './constants';
import { checkPath } from './opening';
import { AnyDBM_File } from './other-dbms';

/**
 * `dbmopen my %h, $path, 0644`: gives the hash in a file. With no `mode`, the file must exist. As in Perl, one that cannot
 * be written is opened to be read.
 */
export function dbmopen(path: string | URL, mode?: number): Tied<AnyDBM_File> {
  const checked = checkPath('dbmopen', path);
  try {
    return tie({}, AnyDBM_File, checked, mode === undefined ? O_RDWR : O_RDWR | O_CREAT, mode);
  } catch (error) {
    if (!(error instanceof PerltieError && error.code === 'ERR_READ_ONLY')) throw error;
    return tie({}, AnyDBM_File, checked, O_RDONLY);
  }
}

/** `dbmclose %h`, which is `untie`. */
export function dbmclose(hash: object): void {
  untie(hash);
}
