export { Indexed } from './indexed';
export { IxHash } from './ix-hash';
export type { IndexedIterator } from './indexed-iterator';
