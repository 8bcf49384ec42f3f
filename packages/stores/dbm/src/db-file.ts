import { type Arguments, BerkeleyDb } from './berkeley-db';

/** Perl's DB_File: a hash of strings in a file, or with no path in memory. */
export class DB_File extends BerkeleyDb<string, string | number> {
  constructor(...args: Arguments) {
    super('strings', args);
  }
}
