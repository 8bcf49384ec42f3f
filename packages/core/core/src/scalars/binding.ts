import { Binding } from '../binding';
import { canShortcut, having } from '../dispatch';
import { dataProperty, propertyName, tiedProperty } from '../properties';
import { registry } from '../registry';
import type { ScalarHandler } from './types';

/** An untied scalar is an ordinary property, so no operation comes here. */
const NO_HANDLER = {};

/** The state of a scalar, which is one property of an object. While it is tied, that property is an accessor. */
export class ScalarBinding extends Binding<ScalarHandler> {
  readonly kind = 'scalar';
  readonly #object: object;
  readonly #name: string | symbol;
  /** What the property becomes on `untie`. */
  #untied: PropertyDescriptor | undefined;

  constructor(object: object, name: PropertyKey) {
    super(NO_HANDLER);
    this.#object = object;
    this.#name = propertyName(name);
  }

  /** The value, with no side effect where the handler can manage that. */
  peek(): unknown {
    return canShortcut(this.handler, 'PEEK', 'FETCH') ? this.handler.PEEK!() : Reflect.get(this.#object, this.#name);
  }

  protected override rerouted(): void {
    if (!this.tied) return this.#release();
    if (tiedProperty(this.#object, this.#name) !== this) this.#capture();
  }

  #capture(): void {
    const [object, name] = [this.#object, this.#name];
    this.#untied = Object.getOwnPropertyDescriptor(object, name);
    Object.defineProperty(object, name, {
      get: () => this.#keep(having(this.handler, 'FETCH').FETCH()),
      set: (value) => {
        having(this.handler, 'STORE').STORE(value);
        this.#keep(value);
      },
      enumerable: this.#untied?.enumerable ?? true,
      configurable: true,
    });
    if (!registry.properties.has(object)) registry.properties.set(object, new Map());
    registry.properties.get(object)!.set(name, this);
  }

  #release(): void {
    if (this.#untied) Object.defineProperty(this.#object, this.#name, this.#untied);
    else Reflect.deleteProperty(this.#object, this.#name);
    this.#untied = undefined;
    registry.properties.get(this.#object)?.delete(this.#name);
  }

  /** Unlike a hash, a Perl scalar keeps the last value that passed through it when it is untied. */
  #keep(value: unknown): unknown {
    if (this.tied) {
      this.#untied ??= dataProperty(value);
      if (this.#untied.writable) this.#untied.value = value;
      return value;
    }
    // FETCH or STORE has just untied it.
    const now = Object.getOwnPropertyDescriptor(this.#object, this.#name) ?? dataProperty(value);
    if (now.writable) Object.defineProperty(this.#object, this.#name, { ...now, value });
    return value;
  }
}
