export { Indexed } from './indexed';
export type { IndexedIterator } from './indexed-iterator';
