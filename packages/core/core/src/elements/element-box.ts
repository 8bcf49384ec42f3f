import type { Elements } from '../container';
import { ScalarBinding } from '../scalars/binding';
import { MEMBERS } from '../scalars/box';
import type { KeyLike } from '../types';

/** A box whose `value` is one element of a hash or an array. */
export class ElementBox {
  readonly #container: Elements;
  readonly #key: KeyLike;

  static {
    Object.defineProperties(this.prototype, MEMBERS);
    Object.defineProperty(this.prototype, 'value', { enumerable: true });
  }

  constructor(container: Elements, key: KeyLike) {
    this.#container = container;
    this.#key = container.resolve(key);
    new ElementBinding(this, 'value').register(this);
  }

  get value(): unknown {
    return this.#container.get(this.#key);
  }

  set value(value: unknown) {
    this.#container.set(this.#key, value);
  }

  toJSON(): { value: unknown } {
    return { value: this.value };
  }
}

class ElementBinding extends ScalarBinding {
  /** `untie` puts back the box's own property, so it must have one. */
  override tie(Handler: unknown, args: unknown[]): void {
    const accessor = Object.getOwnPropertyDescriptor(ElementBox.prototype, 'value')!;
    if (!this.tied) Object.defineProperty(this.facade, 'value', accessor);
    super.tie(Handler, args);
  }
}
