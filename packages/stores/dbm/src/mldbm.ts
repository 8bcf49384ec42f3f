import { type Arguments, BerkeleyDb } from './berkeley-db';

/** Perl's MLDBM over DB_File: a value may be any structure, and is copied when it is stored and when it is read. */
export class MLDBM<V = unknown> extends BerkeleyDb<V> {
  constructor(...args: Arguments) {
    super('structures', args);
  }

  /** The object with DB_File's methods, which here is this one. */
  UseDB(): this {
    return this;
  }
}
