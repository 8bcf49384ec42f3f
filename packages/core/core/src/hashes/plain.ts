import { isReference, isString } from '../guards';
import { deleteOwn, setOwn } from '../properties';
import { registry } from '../registry';
import type { Key } from '../types';
import { referent, symbolOf } from '../values/references';
import type { HashHandler } from './types';

const property = (key: Key): string | symbol => (isString(key) ? key : symbolOf(key));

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

  FOLD(key: Key): Key {
    return key;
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
    const { object } = this;
    const names: Key[] = Object.keys(object);
    // Until `ref` has been used, no symbol is a key.
    if (registry.referenceCount === 0) return names;
    return names.concat(Object.getOwnPropertySymbols(object).map(referent).filter(isReference));
  }
}
