export { lc, uc } from './case';
export { sprintf } from './sprintf/sprintf';
