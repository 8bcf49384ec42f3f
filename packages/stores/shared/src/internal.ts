// For perltie's own packages. Nothing here is promised to users.

// For the perltie command and `perltie check`.
export { ByteReader, Unreadable } from './encodings/byte-reader';
export { fileStore } from './files/file-store';
export { COMPANION_ENDINGS, isStoreFile } from './files/verify';
export { type PerlFormat, perlFormatOf } from './perl-format';
export { cacheAsJson, describeCache, escapeControls } from './report';
export { flush } from './system/file-system';
export { purgeCache, readCache, removeCache, requireCache, sizeOfCache } from './whole-cache';
export { pairsOfStore, StoreLoader, hasDuplicates } from './whole-file';

// For perltie/dbm.
export { filePath } from './file-options';
export { StoreFile } from './files/store-file';
export { byBytes, type Compare } from './key-order';
export { BufferedHash, type HashSource } from './records/buffered-hash';
export { Draft } from './records/draft';
export type { Values } from './records/entry-record';
export { allKeysIn, type Batch, byKey, bySerial, type Listed, serialOf, totalsIn } from './records/hash-reader';
export { changeHash } from './records/hash-writer';
export { copyOlderHash, olderHashIn, upgrade } from './records/older-hash';
export type { ReadableRecords, Records } from './records/records';
export { SortedKeys } from './records/sorted-keys';
export { explain, fileError } from './system/errors';
export { pack, type Packed, unpack } from './values';
