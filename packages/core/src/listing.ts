import { canShortcut, having } from './dispatch';
import { nameOf, PerltieError, show } from './errors';
import { toKey } from './references';
import type { HashHandler, Key } from './types';

/** One pass over a handler's keys. */
export class Walk {
  readonly #handler: HashHandler;
  readonly #seen = new Set<Key>();
  /** The last key as the handler gave it, which may be a number. */
  #last: Key | undefined;
  /** The keys still to come, last first, once the pass no longer relies on the handler's cursor. */
  #rest: Key[] | undefined;

  constructor(handler: HashHandler) {
    this.#handler = handler;
    if (!handler.FIRSTKEY && handler.KEYS) this.#rest = listKeys(handler).reverse();
  }

  next(): Key | undefined {
    const handler = this.#handler;
    if (this.#rest) {
      let key;
      do key = this.#rest.pop();
      while (key !== undefined && handler.EXISTS && !holdsKey(handler, key));
      return key;
    }
    const given =
      this.#last === undefined
        ? having(handler, 'FIRSTKEY').FIRSTKEY()
        : having(handler, 'NEXTKEY').NEXTKEY(this.#last);
    if (given == null) return undefined;
    const key = toKey(given);
    if (this.#seen.size === this.#seen.add(key).size) {
      throw new PerltieError('ERR_REPEATED_KEY', `${nameOf(handler)}: NEXTKEY gave the key ${show(key)} a second time`);
    }
    this.#last = given as Key;
    return key;
  }

  remaining(): Key[] {
    const keys = [];
    for (let key; (key = this.next()) !== undefined;) keys.push(key);
    return keys;
  }

  /** A handler has one cursor. This reads ahead to the end, so that another pass can use it. */
  releaseCursor(): void {
    this.#rest ??= this.remaining().reverse();
  }
}

/** Every key of a handler, without disturbing a pass that is under way. */
export function listKeys(handler: HashHandler, underWay?: Walk): Key[] {
  if (handler.KEYS && (!handler.FIRSTKEY || canShortcut(handler, 'KEYS', 'FIRSTKEY', 'NEXTKEY'))) {
    return [...handler.KEYS()].map(toKey);
  }
  underWay?.releaseCursor();
  return new Walk(handler).remaining();
}

/** EXISTS, with no side effect where the handler can manage that. */
export function holdsKey(handler: HashHandler, key: Key): boolean {
  return !!(canShortcut(handler, 'HOLDS', 'EXISTS') ? handler.HOLDS!(key) : having(handler, 'EXISTS').EXISTS(key));
}

/** FETCH, with no side effect where the handler can manage that. */
export function peekValue(handler: HashHandler, key: Key): unknown {
  return canShortcut(handler, 'PEEK', 'FETCH') ? handler.PEEK!(key) : having(handler, 'FETCH').FETCH(key);
}
