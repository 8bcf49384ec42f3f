import { deleteOwn, setOwn } from '../properties';
import type { Key } from '../types';
import { ref, referent } from '../values/references';
import type { HashHandler } from './types';

const property = (key: Key): string | symbol => (typeof key === 'string' ? key : ref(key));

/** The handler of a hash that is not tied: the own properties of a plain object. */
export class PlainHash implements HashHandler {
  readonly object: Record<PropertyKey, unknown>;

  constructor(object: object) {
    this.object = object as Record<PropertyKey, unknown>;
  }

  FETCH(key: Key): unknown {
    return this.EXISTS(key) ? this.object[property(key)] : undefined;
  }

  STORE(key: Key, value: unknown): void {
    setOwn(this.object, property(key), value);
  }

  EXISTS(key: Key): boolean {
    return Object.hasOwn(this.object, property(key));
  }

  DELETE(key: Key): unknown {
    const value = this.FETCH(key);
    deleteOwn(this.object, property(key));
    return value;
  }

  CLEAR(): void {
    for (const key of this.KEYS()) deleteOwn(this.object, property(key));
  }

  SCALAR(): number {
    return this.KEYS().length;
  }

  KEYS(): Key[] {
    const references = Object.getOwnPropertySymbols(this.object).map(referent);
    return [...Object.keys(this.object), ...references.filter((object) => object !== undefined)];
  }
}
