export { ExpireLRU, type ExpireLRUOptions } from './expire-lru';
export { LRU, type LRUOptions } from './lru';
export { LRUExpires, type LRUExpiresOptions } from './lru-expires';
export { estimate_size } from './sizes';
