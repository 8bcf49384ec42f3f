import { constants } from 'node:fs';

/** Open the file to read. */
export const O_RDONLY: number = constants.O_RDONLY;
/** Open the file to write. It can be read too. */
export const O_WRONLY: number = constants.O_WRONLY;
/** Open the file to read and write. */
export const O_RDWR: number = constants.O_RDWR;
/** Make the file if it is missing. */
export const O_CREAT: number = constants.O_CREAT;
/** With O_CREAT, fail if the file exists. */
export const O_EXCL: number = constants.O_EXCL;
/** Delete every key when the file is opened. */
export const O_TRUNC: number = constants.O_TRUNC;

/** For `seq`, the given key or the next one. For `put` and `del`, the pair that the cursor is on. */
export const R_CURSOR = 27;
/** For `seq`, the first pair. */
export const R_FIRST = 7;
/** For `seq`, the last pair. */
export const R_LAST = 15;
/** For `seq`, the pair after the cursor. */
export const R_NEXT = 16;
/** For `seq`, the pair before the cursor. */
export const R_PREV = 23;
/** For `put`, store only if the key is new. */
export const R_NOOVERWRITE = 20;
/** For `DB_BTREE.flags`, let a key have several values. */
export const R_DUP = 16;

/** Open the file to read. */
export const GDBM_READER = 0;
/** Open an existing file to read and write. */
export const GDBM_WRITER = 1;
/** Open the file to read and write, and make it if it is missing. */
export const GDBM_WRCREAT = 2;
/** Start with an empty file, whether or not there is one. */
export const GDBM_NEWDB = 3;
/** Accepted, and of no effect. */
export const GDBM_FAST = 16;
/** Have each write on the disk before it returns. */
export const GDBM_SYNC = 32;
/** Accepted, and of no effect: no tie keeps another out. */
export const GDBM_NOLOCK = 64;
/** Accepted, and of no effect. */
export const GDBM_NOMMAP = 128;
