import { atOnce, canShortcut, having } from '../dispatch';
import { nameOf, PerltieError, show } from '../errors';
import { isString } from '../guards';
import { holdsKey } from '../questions';
import { isPromise } from '../registry';
import type { Key } from '../types';
import { toKey } from '../values/references';
import type { HashHandler } from './types';

/**
 * A pass remembers this many keys, to notice a NEXTKEY that comes round again. After those it remembers one each time
 * its length doubles, which still finds every endless loop, and holds next to no memory.
 */
const KEYS_REMEMBERED = 1024;

/** One pass over a handler's keys, by FIRSTKEY and NEXTKEY. */
export function* cursorOf(handler: HashHandler): Generator<Key, undefined> {
  const seenTexts = new Set<Key>();
  let seenObjects: Set<Key> | undefined;
  const mustDiffer = !handler.REPEATS_KEYS;
  let count = 0;
  let method = 'FIRSTKEY';
  // The key goes back to NEXTKEY as the handler gave it, which may be as a number.
  for (let given = having(handler, 'FIRSTKEY').FIRSTKEY(); given != null;) {
    // A promise can be a key, like any object, but then the hash holds it.
    if (isPromise(given) && !holdsPromise(handler, given)) atOnce(handler, method, given);
    const key = toKey(given);
    const seen = isString(key) ? seenTexts : (seenObjects ??= new WeakSet() as Set<Key>);
    if (mustDiffer && seen.has(key)) {
      throw new PerltieError('ERR_REPEATED_KEY', `${nameOf(handler)}: NEXTKEY gave the key ${show(key)} a second time`);
    }
    if (mustDiffer && (++count <= KEYS_REMEMBERED || (count & (count - 1)) === 0)) seen.add(key);
    yield key;
    method = 'NEXTKEY';
    given = having(handler, 'NEXTKEY').NEXTKEY(given as Key);
  }
}

function holdsPromise(handler: HashHandler, promise: object): boolean {
  try {
    return holdsKey(handler, promise);
  } catch {
    // It has no EXISTS, or one that takes only text or is async too.
    return false;
  }
}

/** Every key of a handler, without disturbing a pass that is under way. */
export function listKeys(handler: HashHandler, underWay?: { releaseCursor(): unknown }): Key[] {
  if (handler.KEYS && (!handler.FIRSTKEY || canShortcut(handler, 'KEYS', 'FIRSTKEY', 'NEXTKEY'))) {
    return [...atOnce(handler, 'KEYS', handler.KEYS())].map(toKey);
  }
  underWay?.releaseCursor();
  return [...cursorOf(handler)];
}
