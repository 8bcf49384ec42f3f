export { flush_cache, forget, memoize, unmemoize } from './memoize';
export type { CacheOption, MemoizeOptions } from './options';
export { TieMemoize } from './tie-memoize';
