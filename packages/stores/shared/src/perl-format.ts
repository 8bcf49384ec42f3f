import { readSync, statSync } from 'node:fs';
import { withFileIfThere } from './system/file-system';

/**
 * How a Perl program's file is to be read.
 * @internal
 */
export interface PerlFormat {
  /** The module that wrote it. MLDBM's files are those of the module beneath it. */
  module: 'DB_File' | 'GDBM_File' | 'SDBM_File' | 'NDBM_File' | 'Storable';
  /** The name that the module takes: for SDBM and NDBM, the one without `.pag` or `.dir`. */
  path: string;
  /** For DB_File, whether it takes `$DB_HASH` or `$DB_BTREE`. */
  type?: 'HASH' | 'BTREE';
}

const HEAD_BYTES = 28;
const BERKELEY_MAGIC = { HASH: 0x061561, BTREE: 0x053162 };
/** Berkeley DB 1.85 has its magic number first, and later versions have it at byte 12. */
const BERKELEY_OFFSETS = [0, 12];
const GDBM_MAGIC = [0x13579acd, 0x13579ace, 0x13579acf, 0x13579ad0, 0x13579ad1];
const LMDB_MAGIC = { offset: 24, number: 0xbeefc0de };
const STORABLE_MAGIC = /^(pst0|perl-store)/;
/** SDBM and NDBM keep one hash in two files. */
const PAIR_ENDING = /\.(pag|dir)$/;

/**
 * Says which Perl module wrote the data at `path`, if any did. `path` may be a file, or the name that a Perl program
 * gives for `NAME.pag` and `NAME.dir`, or for BSD's `NAME.db`. It changes nothing.
 * @internal
 */
export function perlFormatOf(path: string): PerlFormat | undefined {
  const pair = PAIR_ENDING.test(path) ? formatOfPair(path.replace(PAIR_ENDING, '')) : undefined;
  if (pair) return pair;
  if (sizeOf(path)) return formatOfFile(path);
  const bsd = sizeOf(`${path}.db`) ? formatOfFile(`${path}.db`) : undefined;
  return formatOfPair(path) ?? (bsd?.module === 'DB_File' ? bsd : undefined);
}

function formatOfFile(path: string): PerlFormat | undefined {
  const head = headOf(path);
  if (!head) return undefined;
  for (const type of ['HASH', 'BTREE'] as const) {
    const isBerkeley = BERKELEY_OFFSETS.some((offset) => hasNumber(head, offset, BERKELEY_MAGIC[type]));
    if (isBerkeley) return { module: 'DB_File', path, type };
  }
  if (isGdbm(head)) return { module: 'GDBM_File', path };
  if (STORABLE_MAGIC.test(head.toString('latin1'))) return { module: 'Storable', path };
  return undefined;
}

/** SDBM has no magic number, so it is whatever pair is not something else. */
function formatOfPair(path: string): PerlFormat | undefined {
  if (sizeOf(`${path}.pag`) === undefined || sizeOf(`${path}.dir`) === undefined) return undefined;
  const head = headOf(`${path}.pag`);
  if (!head) return undefined;
  if (isGdbm(head)) return { module: 'NDBM_File', path };
  return isLmdb(head) ? undefined : { module: 'SDBM_File', path };
}

function isGdbm(head: Buffer): boolean {
  return GDBM_MAGIC.some((magic) => hasNumber(head, 0, magic));
}

function isLmdb(head: Buffer): boolean {
  return hasNumber(head, LMDB_MAGIC.offset, LMDB_MAGIC.number);
}

/** In either byte order, since the file may come from another machine. */
function hasNumber(head: Buffer, offset: number, number: number): boolean {
  return head.readUInt32LE(offset) === number || head.readUInt32BE(offset) === number;
}

/** `undefined` for what is not a plain file: reading a pipe would wait. */
function sizeOf(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` for a file that has just been removed. */
function headOf(path: string): Buffer | undefined {
  return withFileIfThere(path, (descriptor) => {
    const head = Buffer.alloc(HEAD_BYTES);
    readSync(descriptor, head, 0, HEAD_BYTES, 0);
    return head;
  });
}
