import { construct } from './construct';
import { refuseHandler } from './errors';
import { destroyNow, scheduleDestroy, type Task } from './exit';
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
  /** What will call the DESTROY of `tied` if the process ends first. */
  exitTask: Task | undefined;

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
    if (handler === this.tied) this.rerouted?.();
    else this.replace(handler as H, this.adopt(handler as H));
  }

  untie(): void {
    if (!this.tied) return;
    this.tied.UNTIE?.();
    this.replace();
  }

  /** Sends operations to `tied`, or else to `plain`. */
  route(tied?: H, exitTask?: Task): void {
    this.tied = tied;
    this.exitTask = exitTask;
    this.handler = tied ? traced(tied, this) : this.plain;
    this.rerouted?.();
  }

  /** `route`, which also lets go of the handler that was tied before. */
  replace(tied?: H, exitTask?: Task): void {
    const { tied: old, exitTask: oldTask } = this;
    this.route(tied, exitTask);
    if (old) this.release(old, oldTask);
  }

  protected makeHandler(Handler: unknown, args: unknown[]): object {
    return construct(this.kind, Handler, args);
  }

  /** Called when the variable takes a new handler. It returns the `exitTask`. */
  protected adopt(handler: H): Task | undefined {
    return scheduleDestroy(handler);
  }

  /** Called when the variable lets go of a handler. */
  protected release(handler: H, exitTask: Task | undefined): void {
    destroyNow(handler, exitTask);
  }

  /** Called when `handler` has changed. */
  protected rerouted?(): void;
}
