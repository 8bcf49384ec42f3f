export { Timeout, type TimeoutOptions } from './timeout';
export { TimeoutHash, type TimeoutHashOptions } from './timeout-hash';
