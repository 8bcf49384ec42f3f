export { ARGV } from './argv';
export { handle, open } from './handle';
export { print, printf, say, select } from './select';
export { STDERR, STDIN, STDOUT } from './standard';
export { StdHandle } from './std-handle';
export { TieHandle } from './tie-handle';
export type { Handle, Mode } from './types';
