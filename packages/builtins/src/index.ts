export { lc, uc } from './case';
