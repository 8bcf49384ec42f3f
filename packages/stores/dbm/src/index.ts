export * from './constants';
export { DB_File } from './db-file';
export { dbmclose, dbmopen } from './dbmopen';
export { GDBM_File } from './gdbm-file';
export { type BtreeInfo, DB_BTREE, DB_HASH, DB_RECNO, type HashInfo } from './info';
export { MLDBM } from './mldbm';
export { AnyDBM_File, NDBM_File, SDBM_File } from './other-dbms';
