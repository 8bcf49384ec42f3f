export { type FlatPairs, pairsOf, textKey } from './arguments';
export { ExpiringHash } from './expiring-hash';
export { isCurrent, type Lease, leaseOf, milliseconds } from './lease';
export { ListedHash } from './listed-hash';
export { MapFront } from './map-front';
export { loadPeer } from './peers';
export {
  type AnyHandler,
  isPersistent,
  type Layering,
  tieFrom,
  type TieSpec,
  type Underlay,
  underlay,
} from './underlay';
