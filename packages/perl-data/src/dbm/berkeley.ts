// Berkeley DB takes a missing or blank page for an empty one, so the pages are checked before it reads them.
import { closeSync, openSync } from 'node:fs';
import { ByteReader } from '../byte-reader';
import { Unreadable } from '../errors';

// Where the first page has these numbers. Every page has its own number.
const PAGE_NUMBER_AT = 8;
const MAGIC_AT = 12;
const VERSION_AT = 16;
const PAGE_BYTES_AT = 20;
const LAST_PAGE_AT = 32;
const HASH_RECORDS_AT = 88;
const HEAD_BYTES = 92;

const HASH_MAGIC = 0x061561;
const BTREE_MAGIC = 0x053162;
/** Earlier versions of the format have another first page, and are not checked. */
const FIRST_CHECKED_VERSION = 8;
const LEAST_PAGE_BYTES = 512;

/**
 * Throws if a file lacks a page. A hash's unused pages are blank too, so for a hash with such pages it gives the number
 * of records in the header.
 */
export function checkPages(path: string): number | undefined {
  const descriptor = openSync(path, 'r');
  try {
    return checkOpenFile(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function checkOpenFile(descriptor: number): number | undefined {
  const head = new ByteReader(descriptor).take(HEAD_BYTES);
  const isBigEndian = [HASH_MAGIC, BTREE_MAGIC].includes(head.readUInt32BE(MAGIC_AT));
  const numberAt = (page: Buffer, at: number) => (isBigEndian ? page.readUInt32BE(at) : page.readUInt32LE(at));
  const magic = numberAt(head, MAGIC_AT);
  if (magic !== HASH_MAGIC && magic !== BTREE_MAGIC) return undefined;
  if (numberAt(head, VERSION_AT) < FIRST_CHECKED_VERSION) return undefined;
  const pageBytes = numberAt(head, PAGE_BYTES_AT);
  if (pageBytes < LEAST_PAGE_BYTES) throw new Unreadable('its header is damaged');

  const pages = new ByteReader(descriptor);
  let hasBlankPage = false;
  for (let number = 0; number <= numberAt(head, LAST_PAGE_AT); number++) {
    const found = numberAt(pages.take(pageBytes), PAGE_NUMBER_AT);
    if (found === number) continue;
    if (found !== 0 || magic !== HASH_MAGIC) throw new Unreadable(`its page ${number} is damaged`);
    hasBlankPage = true;
  }
  return hasBlankPage ? numberAt(head, HASH_RECORDS_AT) : undefined;
}
