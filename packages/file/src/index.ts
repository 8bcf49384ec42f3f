export { LOCK_EX, LOCK_NB, LOCK_SH, LOCK_UN } from './disk/flock';
export type { FileSource, TieFileOptions } from './options';
export { TieFile } from './tie-file';
