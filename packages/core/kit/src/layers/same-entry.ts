import { type Key, nameOf, PerltieError, show } from '@perltie/core';
import type { Beneath } from '@perltie/core/internal';

/**
 * The one among `others` that leads to the same entry as `key`, which the hash holds, if any does. A hash with no FOLD
 * can show that in only one way: the entry is taken out, to see which keys go with it, and is then put back.
 */
export function sameEntry<K extends Key>(beneath: Beneath<unknown, K>, key: K, others: K[]): K | undefined {
  const spelling = beneath.spellingOf(key);
  if (spelling !== undefined) return others.find((other) => beneath.spellingOf(other) === spelling);
  const listed = new Set(beneath.keys());
  // Two keys that are both listed are two entries.
  const suspects = others.filter((other) => !(listed.has(key) && listed.has(other)) && beneath.holds(other));
  if (suspects.length === 0) return undefined;
  const harm = harmOfTrial(beneath);
  if (harm) {
    const message = `${nameOf(beneath.handler)} must define FOLD: it takes ${show(key)} for another key, and ${harm}`;
    throw new PerltieError('ERR_MISSING_METHOD', message);
  }
  let same: K | undefined;
  beneath.atomically(() => {
    // In a hash that matches its keys, one delete may take several entries.
    const entries = [...listed].map((each) => [each, beneath.peek(each)] as const);
    beneath.delete(key);
    same = suspects.find((other) => !beneath.holds(other));
    putBack(beneath, entries);
  });
  return same;
}

/** Why an entry of this hash cannot safely be taken out and put back, if it cannot. */
function harmOfTrial<K extends Key>(beneath: Beneath<unknown, K>): string | undefined {
  const { handler } = beneath;
  if (!handler.STORE || !handler.DELETE) return 'a layer cannot find out which without STORE and DELETE';
  if (handler.PERSISTENT && !('transaction' in handler)) return 'finding out which could lose that entry';
  return beneath.deadline(Date.now()) === Infinity ? undefined : 'finding out which would renew that entry';
}

/** Restores those of `entries` that the hash has lost, in their old places if it lists its keys as they were added. */
function putBack<K extends Key>(beneath: Beneath<unknown, K>, entries: (readonly [K, unknown])[]): void {
  const lost = entries.filter(([key]) => !beneath.holds(key));
  for (const [key, value] of lost) beneath.restore(key, value);
  // A hash that looks at its values might convert the others again.
  if (lost.length === 0 || beneath.handler.SEES_VALUES || beneath.keys().at(-1) !== lost.at(-1)![0]) return;
  for (const [key, value] of entries.slice(entries.indexOf(lost[0]) + 1)) {
    beneath.delete(key);
    beneath.restore(key, value);
  }
}
