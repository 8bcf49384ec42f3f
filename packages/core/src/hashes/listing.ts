import { atOnce, canShortcut, having } from '../dispatch';
import { nameOf, PerltieError, show } from '../errors';
import { isPromise } from '../registry';
import type { Key } from '../types';
import { toKey } from '../values/references';
import type { HashHandler } from './types';

/** One pass over a handler's keys. */
export class Walk {
  readonly #handler: HashHandler;
  readonly #seenTexts = new Set<string>();
  readonly #seenObjects = new WeakSet<object>();
  /** The last key as the handler gave it, which may be a number. */
  #last: Key | undefined;
  /** The keys still to come, last first, once the pass no longer relies on the handler's cursor. */
  #rest: Key[] | undefined;
  /** Whether an object has been among the keys. */
  metObjects = false;

  constructor(handler: HashHandler) {
    this.#handler = handler;
    if (!handler.FIRSTKEY && handler.KEYS) this.#rest = listKeys(handler).reverse();
  }

  next(): Key | undefined {
    const key = this.#rest ? this.#nextListed(this.#rest) : this.#nextFromCursor();
    this.metObjects ||= key !== undefined && typeof key !== 'string';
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
    this.#last = undefined;
  }

  /** Lets go of the keys to come that are no longer held. Returns how many are left. */
  prune(isHeld: (key: Key) => boolean): number {
    this.releaseCursor();
    this.#rest = this.#rest!.filter(isHeld);
    return this.#rest.length;
  }

  #nextListed(rest: Key[]): Key | undefined {
    let key;
    do key = rest.pop();
    while (key !== undefined && this.#handler.EXISTS && !holdsKey(this.#handler, key));
    return key;
  }

  #nextFromCursor(): Key | undefined {
    const handler = this.#handler;
    const method = this.#last === undefined ? 'FIRSTKEY' : 'NEXTKEY';
    const given =
      this.#last === undefined
        ? having(handler, 'FIRSTKEY').FIRSTKEY()
        : having(handler, 'NEXTKEY').NEXTKEY(this.#last);
    // A promise can be a key, like any object, but then the hash holds it.
    if (isPromise(given) && !holdsPromise(handler, given)) atOnce(handler, method, given);
    if (given == null) return undefined;
    const key = toKey(given);
    const seen = (typeof key === 'string' ? this.#seenTexts : this.#seenObjects) as Set<Key>;
    if (seen.has(key)) {
      throw new PerltieError('ERR_REPEATED_KEY', `${nameOf(handler)}: NEXTKEY gave the key ${show(key)} a second time`);
    }
    seen.add(key);
    this.#last = given as Key;
    return key;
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
export function listKeys(handler: HashHandler, underWay?: Walk): Key[] {
  if (handler.KEYS && (!handler.FIRSTKEY || canShortcut(handler, 'KEYS', 'FIRSTKEY', 'NEXTKEY'))) {
    return [...atOnce(handler, 'KEYS', handler.KEYS())].map(toKey);
  }
  underWay?.releaseCursor();
  return new Walk(handler).remaining();
}

export function keyExists(handler: HashHandler, key: Key): boolean {
  return !!atOnce(handler, 'EXISTS', having(handler, 'EXISTS').EXISTS(key));
}

/** EXISTS, with no side effect where the handler can manage that. */
export function holdsKey(handler: HashHandler, key: Key): boolean {
  if (!canShortcut(handler, 'HOLDS', 'EXISTS')) return keyExists(handler, key);
  return !!atOnce(handler, 'HOLDS', handler.HOLDS!(key));
}

/** FETCH, with no side effect where the handler can manage that. */
export function peekValue(handler: HashHandler, key: Key): unknown {
  return canShortcut(handler, 'PEEK', 'FETCH') ? handler.PEEK!(key) : having(handler, 'FETCH').FETCH(key);
}
