export { HashRegex } from './hash-regex';
export { freeze, thaw } from './json';
export type { PatternKey } from './keys';
export { RegexpHash } from './regexp-hash';
