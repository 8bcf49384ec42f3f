import { ref, referent } from './references';
import type { HashHandler, Key } from './types';

const property = (key: Key): string | symbol => (typeof key === 'string' ? key : ref(key));

/** Writes an own property, even one named `__proto__`. */
export function setOwn(object: object, name: string | symbol, value: unknown): void {
  if (name in object && !Object.hasOwn(object, name)) Object.defineProperty(object, name, dataProperty(value));
  else (object as Record<PropertyKey, unknown>)[name] = value;
}

export function dataProperty(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true };
}

/** The handler of a hash that is not tied: the own properties of a plain object. */
export class Plain implements HashHandler {
  readonly #object: Record<PropertyKey, unknown>;

  constructor(object: object) {
    this.#object = object as Record<PropertyKey, unknown>;
  }

  FETCH(key: Key): unknown {
    return this.EXISTS(key) ? this.#object[property(key)] : undefined;
  }

  STORE(key: Key, value: unknown): void {
    setOwn(this.#object, property(key), value);
  }

  EXISTS(key: Key): boolean {
    return Object.hasOwn(this.#object, property(key));
  }

  DELETE(key: Key): unknown {
    const value = this.FETCH(key);
    delete this.#object[property(key)];
    return value;
  }

  CLEAR(): void {
    for (const key of this.KEYS()) delete this.#object[property(key)];
  }

  SCALAR(): number {
    return this.KEYS().length;
  }

  KEYS(): Key[] {
    const references = Object.getOwnPropertySymbols(this.#object).map(referent);
    return [...Object.keys(this.#object), ...references.filter((object) => object !== undefined)];
  }
}
