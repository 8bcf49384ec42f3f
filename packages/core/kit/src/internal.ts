// For perltie's own packages. Nothing here is promised to users.
export { LinkedMap } from './bases/linked-map';
export { Deadlines } from './expiry/deadlines';
export { Expiry } from './expiry/expiry';
export { MemoryStorage } from './expiry/memory-storage';
export type { LeaseStorage } from './expiry/storage';
export { sameEntry } from './layers/same-entry';
