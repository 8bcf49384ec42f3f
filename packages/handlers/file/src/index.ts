export { LOCK_EX, LOCK_NB, LOCK_SH, LOCK_UN } from '@perltie/io/internal';
export type { FileSource, TieFileOptions } from './options';
export { TieFile } from './tie-file';
