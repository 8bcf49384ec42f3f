export { type FlatPairs, pairsOf, textKey } from './keys';
export { loadPeer } from './peers';
