export { ABSENT, Beneath } from './beneath';
export { Layer } from './layer';
export { OwnKeys } from './own-keys';
export {
  type AnyHandler,
  isPersistent,
  type Layering,
  tieFrom,
  type TieSpec,
  type Underlay,
  underlay,
} from './underlay';
