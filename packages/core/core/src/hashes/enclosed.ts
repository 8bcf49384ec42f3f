import { isString } from '../guards';
import { registry } from '../registry';
import type { Key } from '../types';
import { PlainHash } from './plain';

/**
 * The handler of an untied `hash()`. Its object inherits nothing and no program holds it, so a key needs no test for
 * being its own, and the keys can be counted as they come and go.
 */
export class EnclosedHash extends PlainHash {
  /** How many keys there are. Counting begins when SCALAR is first asked. */
  #count: number | undefined;

  constructor() {
    super(Object.create(null) as object);
  }

  override FETCH(key: Key): unknown {
    return isString(key) ? this.object[key] : super.FETCH(key);
  }

  override STORE(key: Key, value: unknown): void {
    if (this.#count !== undefined && !this.EXISTS(key)) this.#count++;
    if (isString(key)) this.object[key] = value;
    else super.STORE(key, value);
  }

  override DELETE(key: Key): unknown {
    const existed = this.EXISTS(key);
    const value = super.DELETE(key);
    if (this.#count !== undefined && existed) this.#count--;
    return value;
  }

  override CLEAR(): void {
    this.#count = undefined;
    super.CLEAR();
  }

  override SCALAR(): number {
    // `tieProperty` and `untie` add and remove an element without coming here.
    if (registry.properties.has(this.object)) return super.SCALAR();
    return (this.#count ??= super.SCALAR());
  }
}
