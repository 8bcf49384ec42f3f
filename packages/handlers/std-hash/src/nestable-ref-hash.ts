import {
  assign,
  clear,
  del,
  entries,
  exists,
  get,
  type Key,
  kindOf,
  peekKeys,
  scalar,
  set,
  tie,
  tied,
} from '@perltie/core';
import { isLiteral } from '@perltie/core/internal';
import { RefHash } from './ref-hash';

/** Perl's Tie::RefHash::Nestable: a RefHash that makes one of every untied hash that is stored in it. */
export class NestableRefHash<V = unknown, K extends Key = Key> extends RefHash<V, K> {
  override STORE(key: K, value: V): void {
    super.STORE(key, nested(value, this.constructor as typeof NestableRefHash) as V);
  }
}

/** A plain object cannot be tied in place. This keeps its entries in that object, so that both see every write. */
class ObjectLevel extends NestableRefHash {
  readonly #object: object;

  constructor(object: object) {
    super();
    this.#object = object;
  }

  override FETCH(key: Key): unknown {
    return nested(get(this.#object, key), NestableRefHash);
  }

  override STORE(key: Key, value: unknown): void {
    set(this.#object, key, isNewLevel(value) ? tie({}, NestableRefHash) : value);
  }

  override EXISTS(key: Key): boolean {
    return exists(this.#object, key);
  }

  override HOLDS(key: Key): boolean {
    return exists(this.#object, key);
  }

  override FOLD(key: Key): Key {
    return key;
  }

  override DELETE(key: Key): unknown {
    return nested(del(this.#object, key), NestableRefHash);
  }

  override CLEAR(): void {
    clear(this.#object);
  }

  override SCALAR(): number {
    return scalar(this.#object);
  }

  override KEYS(): Key[] {
    return peekKeys(this.#object);
  }
}

const levels = new WeakMap<object, object>();

/** The value, as a tied hash if it is an untied one. */
function nested(value: unknown, Class: typeof NestableRefHash): unknown {
  if (kindOf(value) === 'hash' && !tied(value as object)) {
    // Tied before it is filled, since it may hold itself.
    const contents = entries(value as Record<string, unknown>);
    return assign(tie(value as object, Class), contents);
  }
  if (!isPlain(value)) return value;
  if (!levels.has(value)) levels.set(value, isNewLevel(value) ? tie({}, Class) : tie({}, ObjectLevel, value));
  return levels.get(value);
}

/** An object literal, from any realm. */
function isPlain(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !kindOf(value) && isLiteral(value);
}

/** What `vivify` stores. */
function isNewLevel(value: unknown): boolean {
  return isPlain(value) && Reflect.getPrototypeOf(value) === null && Reflect.ownKeys(value).length === 0;
}
