export { type Boxed, type Gensub, type Sub, SubHash } from './sub-hash';
