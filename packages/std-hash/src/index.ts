export { StdHash } from './std-hash';
