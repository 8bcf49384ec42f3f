export { ABSENT, type AnyHandler, Beneath, type Layering, type TieSpec } from '@perltie/core/internal';
export { Layer } from './layer';
export { OwnKeys } from './own-keys';
export { isPrivate } from './privacy';
export { isPersistent, tieFrom, type Underlay, underlay } from './underlay';
