import { parseJson, textOf } from './replies';
import type { TableScript } from './table-script';
import type { Result } from './thread/protocol';

const PAGE = 1000;

export interface Listing {
  keys: string[];
  /** Differs from the table's own if a key has been added or deleted since the listing began. */
  stamp: string;
}

interface Page extends Listing {
  /** The serial after which the next page begins, if there may be one. */
  last: string | undefined;
}

/** Lists the keys a page at a time. If the table is cleared or replaced meanwhile, it starts again. */
export function listKeys(script: TableScript): Listing {
  for (;;) {
    const listing = listPages(script);
    if (listing) return listing;
  }
}

export function findFirstKey(script: TableScript): string | undefined {
  let page = readPage(script, '0', 1);
  while (page.keys.length === 0 && page.last) page = readPage(script, page.last, PAGE);
  return page.keys[0];
}

function listPages(script: TableScript): Listing | undefined {
  const first = readPage(script, '0', PAGE);
  const keys = first.keys;
  let page = first;
  while (page.last) {
    page = readPage(script, page.last, PAGE);
    if (birthOf(page) !== birthOf(first)) return undefined;
    keys.push(...page.keys);
  }
  // A key that was deleted and stored again has come twice.
  return { keys: page.stamp === first.stamp ? keys : [...new Set(keys)], stamp: first.stamp };
}

/** A stamp begins with the time at which the table was last filled from empty. */
function birthOf({ stamp }: Page): string {
  return stamp.split(' ')[0];
}

function readPage(script: TableScript, after: string, most: number): Page {
  const reply = script.run('keys', [after, String(most)]) as Result[] | null;
  if (!reply) return { keys: [], last: undefined, stamp: 'evicted' };
  const [keys, last, stamp] = reply;
  return { keys: parseJson(keys), last: last ? textOf(last) : undefined, stamp: textOf(stamp) };
}
