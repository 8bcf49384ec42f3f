export { asKey, type FlatPairs, pairsOf, textKey } from './keys';
export { loadPeer } from './peers';
export { badOption, type Check, checkArgument, type CheckedOptions, checkOptionNames, checkOptions } from './options';
export {
  anyHash,
  anything,
  callback,
  count,
  flag,
  layering,
  optional,
  positiveCount,
  seconds,
  text,
  tieSpec,
  wholeNumber,
} from './checks';
export { spliceRange } from './splice';
export { type Contents, contentsOf } from './pairs';
