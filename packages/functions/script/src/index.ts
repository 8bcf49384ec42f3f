// What means the same for bytes as for characters comes straight from its own package.
export { hex, int, mod, oct, range } from '@perltie/builtins';
export { PerltieError, StdScalar, tie, tied, tieProperty, tieScalar, untie } from '@perltie/core';
export { asMap, assign, clear, copy, each, entries, hash, hide, keys, peekKeys, scalar, values } from '@perltie/core';
export { append, del, exists, get, holds, inc, local, peek, set, slice, vivify, vivifyArray } from '@perltie/core';
export { bool, box, element, isBox, multi, num, ref, str, successor } from '@perltie/core';
export type { Box, Hash, Tied } from '@perltie/core';
export { type Handle, type Mode, StdHandle, TieHandle } from '@perltie/io';
export { LOCK_EX, LOCK_NB, LOCK_SH, LOCK_UN } from '@perltie/io/internal';
export { lastMatch, type Match, Pattern, withStepLimit } from '@perltie/regexp';

export { lc, lcfirst, uc, ucfirst } from './case';
export { chomp } from './chomp';
export { die, warn } from './die';
export { ERRNO } from './errno';
export { ARGV, flock, handle, open, print, printf, say, select, STDERR, STDIN, STDOUT } from './handles';
export { match, matchAll, qr, quotemeta, split, subst } from './patterns';
export { PROGRAM_NAME } from './program-name';
export { chr, cmp, Dumper, index, join, length, ord, repeat, rindex, sort, sprintf, substr, tr } from './strings';
export { system } from './system';
