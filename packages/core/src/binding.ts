import { construct } from './construct';
import { typeError } from './errors';
import { destructorOf } from './exit';
import type { KindName } from './kinds';
import { registry, traced, type Variable } from './registry';
import type { Untiable } from './types';

/** The state of one variable: the handler that its operations go to. Each kind of variable has a subclass. */
export abstract class Binding<H extends object = object> implements Variable {
  abstract readonly kind: KindName;
  /** Where operations go: `tied`, or else `plain`. */
  handler: H;
  /** The handler while the variable is not tied, so that each operation has one path. */
  plain: H;
  tied: (H & Untiable) | undefined;
  /** What the program holds, and `tie` returns. A plain object that the hash functions are used on has none. */
  facade: object | undefined;
  #destroy: (() => void) | undefined;

  constructor(plain: H) {
    this.handler = this.plain = plain;
  }

  /** Makes `facade` the variable that this is the state of. */
  register<T extends object>(facade: T): T {
    this.facade = facade;
    registry.variables.set(facade, this);
    return facade;
  }

  tie(Handler: unknown, args: unknown[]): void {
    const handler = construct(this.kind, Handler, args);
    for (let link: object | undefined = handler; link; link = registry.variables.get(link)?.tied) {
      if (link === this.facade) throw typeError('ERR_BAD_HANDLER', 'A variable cannot be tied to itself');
    }
    this.#replace(handler as H);
  }

  untie(): void {
    if (!this.tied) return;
    this.tied.UNTIE?.();
    this.#replace(undefined);
  }

  /** Makes the variable an untied one over `plain`, until the function that it returns is called. */
  suspend(plain: H): () => void {
    const outer = { plain: this.plain, tied: this.tied, destroy: this.#destroy };
    this.plain = plain;
    this.#route(undefined, undefined);
    return () => {
      const destroyInner = this.#destroy;
      this.plain = outer.plain;
      this.#route(outer.tied, outer.destroy);
      destroyInner?.();
    };
  }

  /** Called when `handler` has changed. */
  protected rerouted?(): void;

  /** Sends operations to another handler, and destroys the one before. */
  #replace(handler: H | undefined): void {
    if (handler === this.tied) return this.rerouted?.();
    const destroyOld = this.#destroy;
    this.#route(handler, handler && destructorOf(handler));
    destroyOld?.();
  }

  #route(tied: H | undefined, destroy: (() => void) | undefined): void {
    this.tied = tied;
    this.#destroy = destroy;
    this.handler = tied ? traced(tied, this) : this.plain;
    this.rerouted?.();
  }
}
