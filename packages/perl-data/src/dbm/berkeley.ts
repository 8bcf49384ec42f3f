import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

// Where the first page of a Berkeley DB file has these numbers, from version 2 on.
const MAGIC_AT = 12;
const PAGE_BYTES_AT = 20;
const LAST_PAGE_AT = 32;
const MAGIC_NUMBERS = [0x061561, 0x053162];
/** The versions of the format before this one do not record the last page. */
const FIRST_VERSION_WITH_LAST_PAGE = 8;
const VERSION_AT = 16;

/** Whether a file has fewer pages than it says. Berkeley DB would take a hash's missing pages for empty ones. */
export function isCutShort(path: string): boolean {
  const descriptor = openSync(path, 'r');
  try {
    const head = new DataView(new ArrayBuffer(LAST_PAGE_AT + 4));
    readSync(descriptor, head);
    const isLittleEndian = [true, false].find((order) => MAGIC_NUMBERS.includes(head.getUint32(MAGIC_AT, order)));
    if (isLittleEndian === undefined) return false;
    const numberAt = (offset: number) => head.getUint32(offset, isLittleEndian);
    if (numberAt(VERSION_AT) < FIRST_VERSION_WITH_LAST_PAGE) return false;
    return fstatSync(descriptor).size < (numberAt(LAST_PAGE_AT) + 1) * numberAt(PAGE_BYTES_AT);
  } finally {
    closeSync(descriptor);
  }
}
