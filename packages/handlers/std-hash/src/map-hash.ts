import { accessTo, isMapLike, isReference, type Key, type MapLike } from '@perltie/core';
import { Beneath, checkArgument, Layer } from '@perltie/kit';

const MAP = { takes: 'a Map, or an object with get, set and has', passes: isMapLike };

/** Property syntax on a Map, an lru-cache, `Headers` or the like. The entries stay in that object. */
export class MapHash<V = unknown, K extends Key = string> extends Layer<K> {
  readonly #map: Beneath<V, K>;
  readonly #given: Pick<MapLike<V, unknown>, 'keys'>;

  constructor(map: MapLike<V, K> | MapLike<V, number>) {
    checkArgument(new.target.name, 'map', MAP, map);
    const beneath = new Beneath<V, K>(accessTo(map));
    super(beneath);
    this.#map = beneath;
    this.#given = map;
  }

  FETCH(key: K): V | undefined {
    return this.#map.get(key);
  }

  STORE(key: K, value: V): void {
    this.#map.set(key, value);
  }

  EXISTS(key: K): boolean {
    return this.#map.exists(key);
  }

  DELETE(key: K): V | undefined {
    return this.#map.delete(key);
  }

  override CLEAR(): void {
    this.#map.clear();
  }

  SCALAR(): number {
    return this.#map.count();
  }

  KEYS(): K[] {
    return this.#map.keys();
  }

  HOLDS(key: K): boolean {
    return this.#map.holds(key);
  }

  FOLD(key: K): Key | undefined {
    return this.#map.spellingOf(key);
  }

  PEEK(key: K): V | undefined {
    return this.#map.peek(key);
  }

  protected override front(): K | undefined {
    const [first] = this.#given.keys?.() ?? [];
    if (typeof first === 'number') return String(first) as K;
    // KEYS refuses any other kind of key, and an object that cannot list.
    return typeof first === 'string' || isReference(first) ? (first as K) : this.KEYS()[0];
  }
}
