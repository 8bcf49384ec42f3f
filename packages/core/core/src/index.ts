export { construct } from './construct';
export { atOnce, canShortcut, having } from './dispatch';
export { nameOf, PerltieError, show } from './errors';
export { isReference } from './guards';
export type { KindName } from './kinds';
export type { Correction } from './layer-types';
export { isPromise, kindOf } from './registry';
export { tie, tied, untie } from './tie';
export type { Key, KeyLike, Ref, TiedTo, ValueOf } from './types';
export { warn } from './warnings';

export type { ArrayHandler, TiedArray } from './arrays/types';

export { bindHandle, type HandleRoute } from './handles/binding';
export type { HandleHandler, HandleVariable } from './handles/types';

export { asMap } from './hashes/as-map';
export { accessTo, accessToNew, asHash, type HashAccess } from './hashes/beneath';
export { copy, each, entries, hash, hide, keys, peekKeys, values } from './hashes/functions';
export { Hash } from './hashes/hash';
export { isMapLike, type MapLike } from './hashes/map-like';
export { peekEntries } from './hashes/peek-entries';
export type { Direct, HashHandler, HashOf, KeyOf, Pairs, Tied } from './hashes/types';

export { box } from './scalars/box';
export { isBox } from './scalars/is-box';
export { tieProperty, tieScalar } from './scalars/functions';
export { StdScalar } from './scalars/std-scalar';
export type { Box, ScalarHandler, TiedBox } from './scalars/types';

export { del, element, exists, get, holds, peek, set, slice } from './elements/access';
export { local } from './elements/local';
export { append, inc, vivify, vivifyArray } from './elements/updates';
export { assign, clear, scalar } from './elements/whole';

export { calculate, exactInteger, successor } from './values/arithmetic';
export { bool, num, str } from './values/convert';
export { multi, ref, toKey } from './values/references';
