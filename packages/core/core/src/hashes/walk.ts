import { isString } from '../guards';
import { holdsKey } from '../questions';
import type { Key } from '../types';
import { cursorOf, listKeys } from './listing';
import type { HashHandler } from './types';

/** An `each` loop: one pass over a handler's keys, during which the hash may change or be listed. */
export class Walk {
  readonly #handler: HashHandler;
  /** The keys still to come: the handler's own cursor, or else a list of them, last first. */
  #rest: Iterator<Key, undefined> | Key[];
  /** What the cursor threw while it was read ahead. The loop throws it on getting there. */
  #failure: { error: unknown } | undefined;
  /** Whether an object has been among the keys. */
  metObjects = false;

  constructor(handler: HashHandler) {
    this.#handler = handler;
    this.#rest = !handler.FIRSTKEY && handler.KEYS ? listKeys(handler).reverse() : cursorOf(handler);
  }

  next(): Key | undefined {
    const rest = this.#rest;
    const key = Array.isArray(rest) ? this.#nextListed(rest) : rest.next().value;
    this.metObjects ||= key !== undefined && !isString(key);
    return key;
  }

  /** A handler has one cursor. This reads ahead to the end, so that another pass can use it. */
  releaseCursor(): Key[] {
    if (Array.isArray(this.#rest)) return this.#rest;
    const keys = [];
    try {
      for (let key; (key = this.next()) !== undefined;) keys.push(key);
    } catch (error) {
      this.#failure = { error };
      throw error;
    } finally {
      this.#rest = keys.reverse();
    }
    return keys;
  }

  /** Lets go of the keys to come that are no longer held. Returns how many are left, if any may be objects. */
  prune(isHeld: (key: Key) => boolean): number {
    if (!this.metObjects) return 0;
    this.#rest = this.releaseCursor().filter(isHeld);
    return this.#rest.length;
  }

  #nextListed(rest: Key[]): Key | undefined {
    let key;
    do key = rest.pop();
    while (key !== undefined && this.#handler.EXISTS && !holdsKey(this.#handler, key));
    if (key === undefined && this.#failure) throw this.#failure.error;
    return key;
  }
}
