export type { CacheKey, StoreOption } from './cache-options';
export { DBFile, type DBFileOptions } from './db-file';
export { IPCCache, type IPCCacheOptions } from './ipc-cache';
export { SharedCache, type SharedCacheOptions } from './shared-cache';
export {
  type EncodedPair,
  type Entries,
  FORMAT_VERSION,
  type Limits,
  type Store,
  type Table,
  type Volume,
} from './store';
export { StoredHash } from './stored-hash';

// These were released for the perltie command, which has them from ./internal.
export { fileStore } from './files/file-store';
export { type PerlFormat, perlFormatOf } from './perl-format';
export { cacheAsJson, describeCache, escapeControls } from './report';
export { purgeCache, readCache, removeCache, requireCache, sizeOfCache } from './whole-cache';
