import { Binding } from '../binding';
import type { HandleHandler, HandleVariable } from './types';

class HandleBinding extends Binding<HandleHandler> {
  readonly kind = 'handle';
}

/** Where the operations of a handle go. */
export interface HandleRoute {
  /** The tied handler, or else the plain one. */
  readonly handler: HandleHandler;
  readonly tied: HandleHandler | undefined;
}

/** Makes `handle` a variable that `tie`, `tied` and `untie` take. `plain` serves it while it is not tied. */
export function bindHandle(handle: HandleVariable, plain: HandleHandler): HandleRoute {
  return new HandleBinding(plain).register(handle);
}
