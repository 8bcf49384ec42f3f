export {
  type AnyHandler,
  isPersistent,
  type Layering,
  tieFrom,
  type TieSpec,
  type Underlay,
  underlay,
} from './underlay';
