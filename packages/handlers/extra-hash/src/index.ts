export { ExtraHash } from './extra-hash';
