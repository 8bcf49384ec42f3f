import {
  accessTo,
  accessToNew,
  canShortcut,
  type HashAccess,
  type HashHandler,
  type Key,
  nameOf,
  PerltieError,
} from '@perltie/core';
import { checkOnePlace, type Layering } from './layering';

/** What `lookUp` gives for a key that does not exist. `undefined` will not do: it is a value like any other. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent');

type Pair<K, V> = readonly [K, V];

/** The hash that a layer keeps its entries in. Every layer reaches that hash through this, and so treats it alike. */
export class Beneath<V = unknown, K extends Key = Key> {
  readonly hash: HashAccess;
  /** Whether its handler was made for this layer. */
  readonly isNew: boolean;
  readonly #release: (() => void) | undefined;
  /** Not known until it has been seen to hold a key with a letter in it. */
  #ignoresCase: boolean | undefined;

  /** `release` is what to do with the hash when the layer is destroyed. */
  constructor(hash: HashAccess, release?: () => void, isNew = false) {
    this.hash = hash;
    this.isNew = isNew;
    this.#release = release;
  }

  /** The hash that a HASH or TIE option names, or `undefined` if neither is given. */
  static named<V = unknown, K extends Key = Key>(owner: string, options: Layering): Beneath<V, K> | undefined {
    const { HASH, TIE } = checkOnePlace(owner, options);
    if (!TIE) return HASH && new Beneath(accessTo(HASH));
    const [Handler, ...args] = TIE;
    const made = accessToNew(Handler, args);
    // A TIEHASH may give a handler that is in use elsewhere.
    return new Beneath(made, () => made.untie(), typeof Handler === 'function' && !('TIEHASH' in Handler));
  }

  get handler(): HashHandler {
    return this.hash.handler;
  }

  /** Whether it can list its keys. */
  get lists(): boolean {
    const { handler } = this;
    return !!(handler.KEYS ?? handler.FIRSTKEY);
  }

  get(key: K): V | undefined {
    return this.hash.get(key) as V | undefined;
  }

  peek(key: K): V | undefined {
    return this.hash.peek(key) as V | undefined;
  }

  exists(key: K): boolean {
    return this.hash.exists(key);
  }

  holds(key: K): boolean {
    return this.hash.holds(key);
  }

  /** The value if the key exists, and otherwise ABSENT. The entry may expire between the two questions. */
  lookUp(key: K): V | typeof ABSENT {
    const { handler } = this;
    if (handler.LOOKUP && canShortcut(handler, 'LOOKUP', 'EXISTS', 'FETCH')) return handler.LOOKUP(key, ABSENT) as V;
    if (!this.exists(key)) return ABSENT;
    const value = this.get(key) as V;
    return value !== undefined || this.holds(key) ? value : ABSENT;
  }

  set(key: K, value: V): void {
    this.hash.set(key, value);
  }

  /** `set`, of a value that `get` gave, which is not to be converted again. */
  restore(key: K, value: V): void {
    this.hash.restore(key, value);
  }

  /** `set`, without renewing the entry's lifetime. */
  update(key: K, value: V): void {
    const { handler } = this;
    if (canShortcut(handler, 'UPDATE', 'STORE')) handler.UPDATE!(key, value);
    else this.set(key, value);
  }

  delete(key: K): V | undefined {
    return this.hash.delete(key) as V | undefined;
  }

  keys(): K[] {
    return this.hash.keys() as K[];
  }

  count(): number {
    return this.handler.SCALAR ? (this.hash.scalar() as number) : this.keys().length;
  }

  /** Finds out, if that is not known yet, whether the hash ignores case. It does if `key` answers to another case. */
  learnCaseFrom(key: K): void {
    if (this.#ignoresCase !== undefined || typeof key !== 'string') return;
    const other = key.replace(/[a-z]/i, (letter) => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase())) as K;
    if (other === key || !this.holds(key)) return;
    const listed = this.lists && this.holds(other) && this.keys();
    this.#ignoresCase = listed && !(listed.includes(key) && listed.includes(other));
  }

  /** The key in lower case, if the hash is known to ignore case. */
  fold(key: K): K {
    return this.#ignoresCase && typeof key === 'string' ? (key.toLowerCase() as K) : key;
  }

  /** When an entry that is stored at `now` would expire there. */
  deadline(now: number): number {
    return this.handler.DEADLINE?.(now) ?? Infinity;
  }

  /** Replaces a layer's own entries with `pairs`, and leaves any others. It is as atomic as `assign` on the hash. */
  replace(isOwn: (key: K) => boolean, pairs: readonly Pair<K, V>[]): void {
    const all = this.lists ? this.keys() : [];
    const own = all.filter(isOwn);
    if (own.length === all.length) return pairs.length > 0 ? this.hash.assign(pairs) : this.hash.clear();
    const handler: HashHandler & { transaction?: (body: () => void) => void } = this.handler;
    if (handler.PERSISTENT && handler.transaction) handler.transaction(() => this.#replaceEach(own, pairs));
    else this.#replaceEach(own, pairs);
  }

  /** Unties the hash, if it was tied for this layer. */
  release(): void {
    this.#release?.();
  }

  /** Lets go of the hash, and throws the error for a layer that cannot stand on it. `reason` follows "which". */
  refuse(layer: object, reason: string): never {
    const error = this.unfit(layer, reason);
    this.release();
    throw error;
  }

  /** The error that `refuse` throws. */
  unfit(layer: object, reason: string): PerltieError {
    return new PerltieError(
      'ERR_BAD_OPTION',
      `${nameOf(layer)} cannot stand on ${nameOf(this.handler)}, which ${reason}`,
    );
  }

  /** One key at a time. If a step fails, every entry that was touched is put back. */
  #replaceEach(own: K[], pairs: readonly Pair<K, V>[]): void {
    const touched = [...own, ...pairs.map(([key]) => key)];
    const before = new Map(touched.filter((key) => this.holds(key)).map((key) => [key, this.peek(key) as V]));
    try {
      for (const key of own) this.delete(key);
      for (const [key, value] of pairs) this.set(key, value);
    } catch (error) {
      for (const key of touched) if (!before.has(key) && this.holds(key)) this.delete(key);
      for (const [key, value] of before) this.restore(key, value);
      throw error;
    }
  }
}
