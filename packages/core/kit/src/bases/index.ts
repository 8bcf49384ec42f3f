export { ListedHash } from './listed-hash';
export { MapFront } from './map-front';
