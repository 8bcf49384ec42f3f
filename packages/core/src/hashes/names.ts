import { canShortcut } from '../dispatch';
import type { Key } from '../types';
import { ref } from '../values/references';
import { holdsKey } from './listing';
import type { HashHandler } from './types';

/**
 * Property names for the keys of a hash, all different. An object that describes itself, as a pattern does, goes by
 * that description, and any other by an address such as `HASH(0x1f)`.
 */
export function namesFor(handler: HashHandler, keys: readonly Key[]): string[] {
  let taken: Set<Key> | undefined;
  return keys.map((key) => {
    if (typeof key === 'string') return key;
    taken ??= new Set(keys);
    const address = ref(key).description!;
    const described = address.startsWith('HASH') && typeof key.toString === 'function' && (key as Error).toString();
    let name = described && !described.startsWith('[object ') ? described : address;
    if (findsAnother(handler, name, key)) name += ` ${address}`;
    while (taken.has(name)) name += ` ${address}`;
    taken.add(name);
    return name;
  });
}

/** Whether the name, as text, already finds some other value: in a hash of patterns, another pattern may match it. */
function findsAnother(handler: HashHandler, name: string, key: Key): boolean {
  if (!canShortcut(handler, 'PEEK', 'FETCH') || !handler.HOLDS) return false;
  return holdsKey(handler, name) && !Object.is(handler.PEEK!(name), handler.PEEK!(key));
}
