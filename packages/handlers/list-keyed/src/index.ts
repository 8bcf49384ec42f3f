export { ListKeyedHash, type ListKeyedOptions, type Path } from './list-keyed-hash';
