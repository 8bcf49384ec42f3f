export { StdArray } from './std-array';
export { TieArray } from './tie-array';
