// For perltie's own packages. Nothing here is promised to users.
export type { Dialect } from './dialect';
export { AUTO, decoded } from './encodings/auto';
export type { Codec, Encoding } from './encodings/codec';
export { encodingNamed } from './encodings/names';
export { UTF8 } from './encodings/utf8';
export { FileLock, isLockOperation, LOCK_EX, LOCK_NB, LOCK_OPERATIONS, LOCK_SH, LOCK_UN } from './files/lock';
export { newHandle } from './handle';
export type { Loan } from './loan';
export { flattened } from './printing';
export { inDialect, printfList, printList, sayList } from './routed-handle';
export { descriptorOf, flock, loanOf } from './underlying';
