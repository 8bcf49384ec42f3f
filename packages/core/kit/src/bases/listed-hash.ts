import { canShortcut, Hash, type Key } from '@perltie/core';

/**
 * A base for handlers that can list their keys at once. It makes FIRSTKEY and NEXTKEY from KEYS, in linear time, and
 * any read, write or delete during `each` is safe: no key comes twice, and a deleted key does not come at all.
 */
export abstract class ListedHash<K extends Key = string> extends Hash {
  /** The key given last. */
  #current: K | undefined;
  /** The keys still to come, last first. They are listed at the first NEXTKEY, which keeps FIRSTKEY cheap. */
  #rest: K[] | undefined;
  #canAskHolds = true;

  /** Every key, in order, in a new array. */
  abstract KEYS(): K[];
  abstract EXISTS(key: K): boolean;
  /** EXISTS with no side effect. */
  abstract HOLDS(key: K): boolean;

  /** `KEYS()[0]`. Define it beside KEYS if it can be had without the whole list. */
  protected front?(): K | undefined;

  FIRSTKEY(): K | undefined {
    if (canShortcut(this, 'front', 'KEYS')) {
      this.#rest = undefined;
      return (this.#current = this.front!());
    }
    return (this.#current = this.#begin(this.KEYS()).pop());
  }

  NEXTKEY(last: K): K | undefined {
    let rest = this.#rest;
    if (last !== this.#current) {
      const keys = this.KEYS();
      const index = keys.indexOf(last);
      rest = this.#begin(index < 0 ? [] : keys.slice(index + 1));
    }
    rest ??= this.#begin(this.KEYS().filter((key) => key !== last));
    let key;
    do key = rest.pop();
    while (key !== undefined && !(this.#canAskHolds ? this.HOLDS(key) : this.EXISTS(key)));
    return (this.#current = key);
  }

  #begin(keys: K[]): K[] {
    // A subclass with its own KEYS may list keys that the inherited HOLDS has never heard of.
    this.#canAskHolds = canShortcut(this, 'HOLDS', 'KEYS');
    return (this.#rest = keys.toReversed());
  }
}
