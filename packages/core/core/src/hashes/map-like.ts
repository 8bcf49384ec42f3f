import { atOnce, having } from '../dispatch';
import { nameOf, show, typeError } from '../errors';
import { isFunction, isReference, isString } from '../guards';
import type { Key } from '../types';
import type { HashHandler } from './types';

/** A Map, or an object with its methods, such as an lru-cache or `Headers`. Each is needed only where it is used. */
export interface MapLike<V = unknown, K = string> {
  get(key: K): V | null | undefined;
  set(key: K, value: V): unknown;
  has(key: K): boolean;
  delete?(key: K): unknown;
  clear?(): unknown;
  keys?(): Iterable<K>;
  /** `get` with no side effect. */
  peek?(key: K): V | undefined;
}

/** Whether an object has the `get`, `set` and `has` of a Map. */
export function isMapLike(given: unknown): given is MapLike<unknown, unknown> {
  return isReference(given) && ['get', 'set', 'has'].every((name) => isFunction(Reflect.get(given, name)));
}

/** The handler through which the hash functions reach a Map. */
export class MapHandler implements HashHandler {
  /** The promises that only hold places in the Map, and so are not listed. */
  readonly standIns = new Set<unknown>();
  readonly #map: MapLike<unknown, unknown>;
  /** True for a Map. The `size` of a look-alike may count expired entries, or count a key twice. */
  readonly #sizeIsExact: boolean;

  constructor(map: MapLike<unknown, unknown>) {
    this.#map = map;
    this.#sizeIsExact = Object.prototype.toString.call(map) === '[object Map]';
  }

  FETCH(key: Key): unknown {
    return this.#orUndefined(key, this.#map.get(this.#inMap(key)));
  }

  PEEK(key: Key): unknown {
    return this.#map.peek ? this.#orUndefined(key, this.#map.peek(this.#inMap(key))) : this.FETCH(key);
  }

  STORE(key: Key, value: unknown): void {
    this.#map.set(this.#inMap(key), value);
  }

  EXISTS(key: Key): boolean {
    return this.#has(this.#inMap(key));
  }

  HOLDS(key: Key): boolean {
    return this.EXISTS(key);
  }

  DELETE(key: Key): unknown {
    const value = this.PEEK(key);
    having(this.#map, 'delete').delete(this.#inMap(key));
    return value;
  }

  CLEAR(): void {
    if (this.#map.clear) this.#map.clear();
    else for (const key of this.KEYS()) this.DELETE(key);
  }

  SCALAR(): number {
    return this.#sizeIsExact && this.standIns.size === 0
      ? (this.#map as Map<unknown, unknown>).size
      : this.KEYS().length;
  }

  KEYS(): Key[] {
    const keys = Array.from(having(this.#map, 'keys').keys(), (key) => {
      if (isString(key) || isReference(key)) return key;
      if (typeof key === 'number') return String(key);
      throw typeError('ERR_BAD_KEY', `${nameOf(this.#map)}: a hash cannot list the key ${show(key)}`);
    });
    return [...new Set(keys)].filter((key) => this.standIns.size === 0 || !this.standIns.has(this.#map.get(key)));
  }

  FOLD(key: Key): Key | undefined {
    return this.plainMap && key;
  }

  /** The Map, if it finds and stores keys as every Map does. A subclass or a look-alike may fold or convert. */
  get plainMap(): Map<unknown, unknown> | undefined {
    const map = this.#map;
    return map.has === Map.prototype.has && map.set === Map.prototype.set ? (map as Map<unknown, unknown>) : undefined;
  }

  #has(key: unknown): boolean {
    return !!atOnce(this.#map, 'has', this.#map.has(key));
  }

  /** A hash has one key for 1 and `'1'`, and the Map may hold it as the number. */
  #inMap(key: Key): unknown {
    if (!isString(key)) return key;
    const number = Number(key);
    return String(number) === key && !this.#has(key) && this.#has(number) ? number : key;
  }

  /** `Headers` and its like give `null` for a key that they lack. */
  #orUndefined(key: Key, value: unknown): unknown {
    return value === null && !this.EXISTS(key) ? undefined : value;
  }
}
