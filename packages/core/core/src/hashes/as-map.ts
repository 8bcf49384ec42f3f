import type { Key, ValueOf } from '../types';
import type { HashBinding } from './binding';
import { contentsBindingOf } from './binding-of';
import type { MapLike } from './map-like';
import type { KeyOf } from './types';
import { clearHash, scalarOfHash } from './whole';

/** A hash behind Map's interface. It keeps nothing of its own. */
class MapView {
  readonly #hash: HashBinding;

  constructor(hash: HashBinding) {
    this.#hash = hash;
  }

  get size(): number {
    // Without SCALAR, `scalar` says only whether there are any keys.
    const count = this.#hash.handler.SCALAR && scalarOfHash(this.#hash);
    return typeof count === 'number' ? count : this.#hash.keys().length;
  }

  get(key: Key): unknown {
    return this.#hash.get(key);
  }

  peek(key: Key): unknown {
    return this.#hash.peek(key);
  }

  set(key: Key, value: unknown): this {
    this.#hash.set(key, value);
    return this;
  }

  has(key: Key): boolean {
    return this.#hash.exists(key);
  }

  getOrInsert(key: Key, value: unknown): unknown {
    return this.getOrInsertComputed(key, () => value);
  }

  getOrInsertComputed(key: Key, compute: (key: Key) => unknown): unknown {
    if (this.has(key)) return this.get(key);
    const value = compute(key);
    this.set(key, value);
    return value;
  }

  delete(key: Key): boolean {
    const held = this.#hash.holds(key);
    this.#hash.delete(key);
    return held;
  }

  clear(): void {
    clearHash(this.#hash);
  }

  /** The keys that it had when the loop began, less those that have gone since. */
  *keys(): Generator<Key> {
    for (const key of this.#hash.keys()) {
      if (!this.#hash.handler.EXISTS || this.#hash.holds(key)) yield key;
    }
  }

  *values(): Generator<unknown> {
    for (const key of this.keys()) yield this.get(key);
  }

  *entries(): Generator<[Key, unknown]> {
    for (const key of this.keys()) yield [key, this.get(key)];
  }

  forEach(visit: (value: unknown, key: Key, map: this) => void, self?: unknown): void {
    for (const [key, value] of this.entries()) visit.call(self, value, key, this);
  }

  [Symbol.iterator](): Generator<[Key, unknown]> {
    return this.entries();
  }
}

type Handled<V, K> = { FETCH(key: K): V | undefined; KEYS(): Iterable<K> };

/** A live view of any hash with Map's interface, in which a miss is typed `undefined`. */
export function asMap<T extends object>(
  hash: T,
): string extends keyof T
  ? Map<KeyOf<T>, ValueOf<T>>
  : T extends Handled<infer V, infer K> | MapLike<infer V, infer K>
    ? Map<K, V>
    : Map<KeyOf<T>, ValueOf<T>>;
export function asMap(hash: object): object {
  return new MapView(contentsBindingOf(hash));
}
