export { checkArgument, checkOptions } from './check';
export { anyHash, callback, count, flag, seconds, tieSpec } from './schemas';
