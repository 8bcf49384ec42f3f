export { type FlatPairs, pairsOf, textKey } from './arguments';
export { ListedHash } from './listed-hash';
export { MapFront } from './map-front';
export { loadPeer } from './peers';
export { type AnyHandler, tieFrom, type TieSpec, type Underlay, underlay } from './underlay';
