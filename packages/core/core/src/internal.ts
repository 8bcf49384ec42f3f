// For perltie's own packages. Nothing here is promised to users.
export { piecesOf } from './arrays/long-lists';
export { badArgument, typeError } from './errors';
export { endsWithProcess } from './exit';
export { HandleBinding } from './handles/binding';
export { ABSENT, Beneath } from './hashes/beneath';
export type { AnyHandler, Layering, TieSpec } from './hashes/layering';
export { isLiteral } from './hashes/recognition';
export { placeStandIn, type StandIn } from './hashes/stand-in';
export { lastErrno, setErrno, systemError } from './process/errno';
export { childProcesses, host } from './process/host';
export { beforeOtherOutput, isExiting, waitForPipes } from './process/node-privates';
export { unboxed } from './values/convert';
export { divertWarnings } from './warnings';
export { beforeEmptying, type Change, FileUse, identityOf } from './writes/file-use';
export { flushAll, flushWaiting, timesFlushed } from './writes/flushing';
export { holdWrites, releaseWrites, tryToFlush, type WaitingWrites } from './writes/waiting';
