import { nameOf, PerltieError, show, typeError } from './errors';
import { isReference } from './references';
import type { Untiable } from './types';

/** Perl's `Handler->TIEHASH(@args)`: the static method if there is one, else the constructor, else the object itself. */
export function construct(Handler: unknown, maker: 'TIEHASH' | 'TIESCALAR', args: unknown[]): object {
  if (!isReference(Handler)) {
    throw typeError('ERR_BAD_HANDLER', `A handler is a class or an object of methods; got ${show(Handler)}`);
  }
  const make = (Handler as Record<string, unknown>)[maker];
  if (typeof make === 'function') {
    const made: unknown = make.apply(Handler, args);
    if (isReference(made)) return made;
    throw typeError('ERR_BAD_HANDLER', `${maker} must return the handler object; got ${show(made)}`);
  }
  if (typeof Handler === 'function') return Reflect.construct(Handler, args) as object;
  if (args.length > 0) throw typeError('ERR_BAD_HANDLER', `A handler object with no ${maker} takes no arguments`);
  return Handler;
}

/** The handler, once it is known to have the method. */
export function having<H extends Untiable, M extends keyof H & string>(handler: H, name: M): H & Required<Pick<H, M>> {
  return handler[name] ? (handler as H & Required<Pick<H, M>>) : missing(handler, name);
}

export function missing(handler: object, method: string): never {
  throw new PerltieError('ERR_MISSING_METHOD', `${nameOf(handler)} does not define ${method}`);
}

/**
 * Whether the method `shortcut` may stand in for `methods`. It may not if the handler lacks it, or if a subclass
 * overrode one of those methods and left the shortcut as it was.
 */
export function canShortcut(handler: object, shortcut: string, ...methods: string[]): boolean {
  for (let level: object | null = handler; level; level = Reflect.getPrototypeOf(level)) {
    if (Object.hasOwn(level, shortcut)) return Reflect.get(handler, shortcut) !== undefined;
    for (const method of methods) if (Object.hasOwn(level, method)) return false;
  }
  return false;
}
