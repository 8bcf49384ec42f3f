import { DB_File } from './db-file';
import { Dbm } from './dbm';
import { checkPath, openingBy } from './opening';

/** Perl's SDBM_File: a hash of strings in a file. It has no limit on the length of a pair, and no `.pag` or `.dir`. */
export class SDBM_File extends Dbm<string> {
  constructor(path: string | URL, flags: number, mode = 0o666) {
    const owner = new.target.name;
    super(openingBy(owner, checkPath(owner, path), flags, mode), { isBtree: false }, 'strings');
  }
}

/** Perl's NDBM_File, which takes the same arguments as SDBM_File. */
export class NDBM_File extends SDBM_File {}

/** Perl's AnyDBM_File, which here is always DB_File. */
export class AnyDBM_File extends DB_File {}
