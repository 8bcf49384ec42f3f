import { construct } from './construct';
import { refuseHandler } from './errors';
import { destructorOf } from './exit';
import type { KindName } from './kinds';
import { registry, traced, type Variable, variableOf } from './registry';
import type { Untiable } from './types';

/** The state of one variable: the handler that its operations go to. Each kind of variable has a subclass. */
export abstract class Binding<H extends object = object> implements Variable {
  abstract readonly kind: KindName;
  /** Where operations go: `tied`, or else `plain`. */
  declare handler: H;
  /** The handler while the variable is not tied, so that each operation has one path. */
  declare plain: H;
  tied: (H & Untiable) | undefined;
  facade: object | undefined;
  /** Calls the DESTROY of `tied`. */
  destroy: (() => void) | undefined;

  constructor(plain: H) {
    this.handler = this.plain = plain;
  }

  /** Makes `facade`, which is no Proxy, the variable that this is the state of. */
  register(facade: object): this {
    this.facade = facade;
    registry.marks.set(facade, this);
    return this;
  }

  tie(Handler: unknown, args: unknown[]): void {
    const handler = this.makeHandler(Handler, args);
    for (let link: object | undefined = handler; link; link = variableOf(link)?.tied) {
      if (link === this.facade) refuseHandler('A variable cannot be tied to itself');
    }
    this.#replace(handler as H);
  }

  untie(): void {
    if (!this.tied) return;
    this.tied.UNTIE?.();
    this.#replace();
  }

  /** Sends operations to `tied`, or else to `plain`. */
  route(tied: H | undefined, destroy: (() => void) | undefined): void {
    this.tied = tied;
    this.destroy = destroy;
    this.handler = tied ? traced(tied, this) : this.plain;
    this.rerouted?.();
  }

  protected makeHandler(Handler: unknown, args: unknown[]): object {
    return construct(this.kind, Handler, args);
  }

  /** What is to be called when the variable lets go of a handler. */
  protected destructorFor(handler: H): () => void {
    return destructorOf(handler);
  }

  /** Called when `handler` has changed. */
  protected rerouted?(): void;

  /** Sends operations to another handler, and destroys the one before. */
  #replace(handler?: H): void {
    if (handler === this.tied) return this.rerouted?.();
    const destroyOld = this.destroy;
    this.route(handler, handler && this.destructorFor(handler));
    destroyOld?.();
  }
}
