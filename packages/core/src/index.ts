export { canShortcut } from './dispatch';
export {
  append,
  del,
  exists,
  get,
  holds,
  inc,
  isPromise,
  local,
  peek,
  set,
  slice,
  vivify,
  vivifyArray,
} from './elements';
export { nameOf, PerltieError, show, warn } from './errors';
export { Hash } from './hash';
export { isReference, multi, ref } from './references';
export { box, isBox, tieProperty, tieScalar } from './scalars';
export { hash, hide, tie, tied, untie } from './tie';
export type {
  Box,
  Direct,
  HashHandler,
  HashOf,
  Key,
  KeyLike,
  KeyOf,
  Ref,
  ScalarHandler,
  Tied,
  TiedBox,
  TiedTo,
  ValueOf,
} from './types';
export { bool, num, str, successor } from './values';
export { assign, clear, copy, each, entries, keys, type Pairs, peekKeys, scalar, values } from './whole-hash';
