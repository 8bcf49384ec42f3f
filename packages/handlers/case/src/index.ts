export { Case, type Values } from './case';
export { lc, uc } from '@perltie/builtins';
export { Lower } from './lower';
export { Preserve, type PreserveOptions } from './preserve';
export { Upper } from './upper';
