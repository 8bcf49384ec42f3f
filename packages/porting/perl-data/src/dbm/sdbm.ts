import { readFileSync, statSync } from 'node:fs';
import { Unreadable } from '../errors';

const PAGE_BYTES = 1024;

/** Throws if `NAME.pag` lacks a page that `NAME.dir` tells of. SDBM would take it for the end of the records. */
export function checkSdbmSize(name: string): void {
  const splits = readFileSync(`${name}.dir`);

  // The bits of the .dir file are a binary tree. One that is set says that a page was split in two.
  function lastPage(bit: number, page: number, depth: number): number {
    const isSplit = (splits[Math.floor(bit / 8)] >> (bit % 8)) & 1;
    if (!isSplit) return page;
    return Math.max(lastPage(2 * bit + 1, page, depth + 1), lastPage(2 * bit + 2, page + 2 ** depth, depth + 1));
  }

  const { size } = statSync(`${name}.pag`);
  const last = lastPage(0, 0, 0);
  if (size % PAGE_BYTES !== 0 || (last > 0 && size <= last * PAGE_BYTES)) throw new Unreadable('it is cut short');
}
