export { StdHash } from './std-hash';
export { NestableRefHash } from './nestable-ref-hash';
export { RefHash } from './ref-hash';
