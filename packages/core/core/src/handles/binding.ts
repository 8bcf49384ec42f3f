import { Binding } from '../binding';
import { registry } from '../registry';
import type { HandleHandler, HandleVariable } from './types';

/** The tie of a handle. */
export class HandleBinding extends Binding<HandleHandler> {
  readonly kind = 'handle';

  /** Makes `handle` stand for this variable, as one or more others may already. */
  addName(handle: HandleVariable): void {
    if (this.facade) registry.marks.set(handle, this);
    else this.register(handle);
  }

  /** Perl's `local *FH`: sets the tie and the file aside, until the function that it returns is called. */
  localize(): () => void {
    const { tied, exitTask } = this;
    const restoreFile = this.setFileAside?.();
    this.route();
    return () => {
      try {
        restoreFile?.();
      } finally {
        this.replace(tied, exitTask);
      }
    };
  }

  /** Replaces `plain` with a handler that is not open, until the function that it returns is called. */
  protected setFileAside?(): () => void;
}

/**
 * Where the operations of a handle go.
 * @internal
 */
export interface HandleRoute {
  /** The tied handler, or else the plain one. */
  readonly handler: HandleHandler;
  readonly tied: HandleHandler | undefined;
}

/**
 * Makes `handle` a variable that `tie`, `tied` and `untie` take. `plain` serves it while it is not tied.
 * @internal
 */
export function bindHandle(handle: HandleVariable, plain: HandleHandler): HandleRoute {
  return new HandleBinding(plain).register(handle);
}
