export { ABSENT, Beneath } from './beneath';
export { Layer } from './layer';
export type { AnyHandler, Layering, TieSpec } from './layering';
export { OwnKeys } from './own-keys';
export { isPrivate } from './privacy';
export { isPersistent, tieFrom, type Underlay, underlay } from './underlay';
