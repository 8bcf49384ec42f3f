// Berkeley DB takes a missing or blank page for an empty one, so the pages are checked before it reads them.
import { closeSync, openSync, readSync } from 'node:fs';
import { ByteReader, type PerlFormat } from '@perltie/shared/internal';
import { Unreadable } from '../errors';

// Where the first page has these numbers. Every page has its own number.
const PAGE_NUMBER_AT = 8;
const MAGIC_AT = 12;
const VERSION_AT = 16;
const PAGE_BYTES_AT = 20;
const LAST_PAGE_AT = 32;
const FLAGS_AT = 48;
const HASH_RECORDS_AT = 88;
const HEAD_BYTES = 92;

const DUPLICATES_FLAG = 0x01;
const HASH_MAGIC = 0x061561;
const BTREE_MAGIC = 0x053162;
/** Earlier versions of the format have another first page, and are not checked. */
const FIRST_CHECKED_VERSION = 8;
const LEAST_PAGE_BYTES = 512;

/** A file whose first page can be read. */
interface BerkeleyFile {
  descriptor: number;
  head: Buffer;
  numberAt: (page: Buffer, at: number) => number;
}

/** Whether a file is a DB_File that was made with R_DUP. */
export function allowsDuplicates({ module, path }: PerlFormat): boolean {
  if (module !== 'DB_File') return false;
  return withFile(path, ({ head, numberAt }) => (numberAt(head, FLAGS_AT) & DUPLICATES_FLAG) !== 0) ?? false;
}

/**
 * Throws if a file lacks a page. A hash's unused pages are blank too, so for a hash with such pages it gives the number
 * of records in the header.
 */
export function checkPages(path: string): number | undefined {
  return withFile(path, ({ descriptor, head, numberAt }) => {
    const pageBytes = numberAt(head, PAGE_BYTES_AT);
    if (pageBytes < LEAST_PAGE_BYTES) throw new Unreadable('its header is damaged');
    const pages = new ByteReader(descriptor);
    let hasBlankPage = false;
    for (let number = 0; number <= numberAt(head, LAST_PAGE_AT); number++) {
      const found = numberAt(pages.take(pageBytes), PAGE_NUMBER_AT);
      if (found === number) continue;
      if (found !== 0 || numberAt(head, MAGIC_AT) !== HASH_MAGIC) throw new Unreadable(`its page ${number} is damaged`);
      hasBlankPage = true;
    }
    return hasBlankPage ? numberAt(head, HASH_RECORDS_AT) : undefined;
  });
}

/** Gives `undefined` for a file with another first page. */
function withFile<R>(path: string, use: (file: BerkeleyFile) => R): R | undefined {
  const descriptor = openSync(path, 'r');
  try {
    const head = Buffer.alloc(HEAD_BYTES);
    readSync(descriptor, head, 0, HEAD_BYTES, 0);
    const isBigEndian = [HASH_MAGIC, BTREE_MAGIC].includes(head.readUInt32BE(MAGIC_AT));
    const numberAt = (page: Buffer, at: number) => (isBigEndian ? page.readUInt32BE(at) : page.readUInt32LE(at));
    const hasMagic = [HASH_MAGIC, BTREE_MAGIC].includes(numberAt(head, MAGIC_AT));
    const isKnown = hasMagic && numberAt(head, VERSION_AT) >= FIRST_CHECKED_VERSION;
    return isKnown ? use({ descriptor, head, numberAt }) : undefined;
  } finally {
    closeSync(descriptor);
  }
}
