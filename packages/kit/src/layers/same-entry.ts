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
  if (beneath.deadline(Date.now()) !== Infinity) {
    throw new PerltieError(
      'ERR_MISSING_METHOD',
      `${nameOf(beneath.handler)} must define FOLD: it takes ${show(key)} for another key, and a layer cannot find ` +
        'out which without renewing that entry',
    );
  }
  let same: K | undefined;
  beneath.atomically(() => {
    // In a hash that matches its keys, one delete may take several entries.
    const entries = [...listed].map((each) => [each, beneath.peek(each)] as const);
    beneath.delete(key);
    same = suspects.find((other) => !beneath.holds(other));
    for (const [each, value] of entries) if (!beneath.holds(each)) beneath.restore(each, value);
  });
  return same;
}
