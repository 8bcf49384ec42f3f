// DB_File's last argument, which says what kind of file it is.
import { PerltieError } from '@perltie/core';
import { badOption, callback, type Check, checkOptions, count, optional } from '@perltie/kit';
import type { Compare } from '@perltie/shared/internal';
import { R_DUP } from './constants';
import type { Kind } from './types';

/** Perl's `$DB_HASH`. Its settings tune Berkeley DB, and have no effect here. */
export interface HashInfo {
  readonly type: 'HASH';
  bsize?: number | undefined;
  cachesize?: number | undefined;
  ffactor?: number | undefined;
  hash?: ((key: string) => number) | undefined;
  lorder?: number | undefined;
  nelem?: number | undefined;
}

/** Perl's `$DB_BTREE`. Only `compare` and `flags` have an effect. */
export interface BtreeInfo {
  readonly type: 'BTREE';
  /** The order of the keys, in place of that of their bytes. Keys that it finds equal are one key. */
  compare?: ((a: string, b: string) => number) | undefined;
  /** `R_DUP` lets a key have several values. */
  flags?: number | undefined;
  cachesize?: number | undefined;
  lorder?: number | undefined;
  maxkeypage?: number | undefined;
  minkeypage?: number | undefined;
  prefix?: ((a: string, b: string) => number) | undefined;
  psize?: number | undefined;
}

/** Lists the keys in the order in which they were first stored. */
export const DB_HASH: HashInfo = { type: 'HASH' };
/** Lists and seeks the keys in the order of their bytes. Its settings are read at `tie`. */
export const DB_BTREE: BtreeInfo = { type: 'BTREE' };
/** DB_File refuses this. An array over the lines of a file is TieFile, in perltie/file. */
export const DB_RECNO: { readonly type: 'RECNO' } = { type: 'RECNO' };

const setting = optional(count);
const known: Check<unknown> = { takes: 'as it was', passes: () => true };
const btreeFlags: Check<number> = { takes: 'R_DUP or 0', passes: (given) => given === R_DUP || given === 0 };

const COMMON = { type: known, cachesize: setting, lorder: setting };
const HASH = { ...COMMON, bsize: setting, ffactor: setting, nelem: setting, hash: optional(callback()) };
const BTREE = {
  ...COMMON,
  compare: optional(callback<Compare>()),
  flags: optional(btreeFlags),
  maxkeypage: setting,
  minkeypage: setting,
  prefix: optional(callback()),
  psize: setting,
};

export function kindOf(owner: string, info: unknown = DB_HASH): Kind {
  const type = (info as { type?: unknown } | null)?.type;
  if (type === 'RECNO') refuseRecno(owner);
  if (type === 'BTREE') {
    const { compare, flags } = checkOptions(owner, BTREE, info, 'DB_BTREE');
    return { isBtree: true, compare, duplicates: flags === R_DUP };
  }
  if (type !== 'HASH') throw badOption(owner, 'the type', 'DB_HASH, DB_BTREE or a copy such as { ...DB_BTREE }', info);
  checkOptions(owner, HASH, info, 'DB_HASH');
  return { isBtree: false };
}

export function refuseRecno(owner: string): never {
  const advice = 'for an array over the lines of a file, use TieFile from perltie/file';
  throw new PerltieError('ERR_BAD_OPTION', `${owner}: DB_RECNO is not supported; ${advice}`);
}
