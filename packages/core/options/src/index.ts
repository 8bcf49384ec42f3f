export { checkArgument, checkOptions } from './check';
export { anyHash, callback, count, flag, layering, seconds, tieSpec } from './schemas';
