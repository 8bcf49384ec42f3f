import { itemsOf, type Node } from '../../syntax/tree';
import type { CharSet } from '../../unicode/char-set';
import { before } from '../../unicode/utf16';

/** What a lookbehind looks for: any of some rows of sets, as in `(?<!\d\.|Mr)`. */
export type Rows = CharSet[][];

/** The rows of a lookbehind's body, unless it has anything else in it. */
export function rowsOf(body: Node): Rows | undefined {
  const branches = (body.kind === 'choice' ? body.branches : [body]).map(itemsOf);
  const rows = branches.map((items) => items.flatMap((item) => (item.kind === 'set' ? [item.set] : [])));
  return rows.every((row, index) => row.length === branches[index].length) ? rows : undefined;
}

/** A bit for each of the lookbehinds that matches just before `at`. */
export function lookBehind(lookbehinds: Rows[], subject: string, at: number): number {
  let bits = 0;
  for (let index = 0; index < lookbehinds.length; index++) {
    if (lookbehinds[index].some((row) => endsAt(row, subject, at))) bits |= 1 << index;
  }
  return bits;
}

function endsAt(row: CharSet[], subject: string, end: number): boolean {
  for (let index = row.length - 1, at = end; index >= 0; index--) {
    at = before(subject, at);
    if (at < 0 || !row[index].contains(subject.codePointAt(at)!)) return false;
  }
  return true;
}
