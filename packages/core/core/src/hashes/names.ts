import { canShortcut } from '../dispatch';
import { isFunction, isString } from '../guards';
import { holdsKey } from '../questions';
import type { Key } from '../types';
import { symbolOf } from '../values/references';
import type { HashHandler } from './types';

/** Whether the name, as text, already finds some other value: in a hash of patterns, another pattern may match it. */
const findsAnother = (handler: HashHandler, name: string, key: Key): boolean =>
  !!handler.HOLDS &&
  canShortcut(handler, 'PEEK', 'FETCH') &&
  holdsKey(handler, name) &&
  !Object.is(handler.PEEK!(name), handler.PEEK!(key));

/**
 * Property names for the keys of a hash, all different. An object that describes itself, as a pattern does, goes by
 * that description, and any other by an address such as `HASH(0x1f)`.
 */
export function namesFor(handler: HashHandler, keys: readonly Key[]): string[] {
  let taken: Set<Key> | undefined;
  return keys.map((key) => {
    if (isString(key)) return key;
    taken ??= new Set(keys);
    const address = symbolOf(key).description!;
    const described =
      address.startsWith('HASH') && isFunction((key as { toString?: unknown }).toString) && (key as Error).toString();
    let name = described && !described.startsWith('[object ') ? described : address;
    if (findsAnother(handler, name, key)) name += ` ${address}`;
    while (taken.has(name)) name += ` ${address}`;
    taken.add(name);
    return name;
  });
}
