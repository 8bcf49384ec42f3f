export { StdHash } from './std-hash';
export { MapHash } from './map-hash';
export { NestableRefHash } from './nestable-ref-hash';
export { RefHash } from './ref-hash';
