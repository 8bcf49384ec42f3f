import { nameOf, PerltieError } from './errors';
import { isPromise } from './registry';

/** The handler, once it is known to have the method. */
export const having = <H extends object, M extends keyof H & string>(handler: H, name: M): H & Required<Pick<H, M>> =>
  handler[name] ? (handler as H & Required<Pick<H, M>>) : missing(handler, name);

export function missing(handler: object, method: string): never {
  throw new PerltieError('ERR_MISSING_METHOD', `${nameOf(handler)} does not define ${method}`);
}

/**
 * Whether the method `shortcut` may stand in for `methods`. It may not if the handler lacks it, or if a subclass
 * overrode one of those methods and left the shortcut as it was.
 */
export function canShortcut(handler: object, shortcut: string, ...methods: string[]): boolean {
  if ((handler as Record<string, unknown>)[shortcut] === undefined) return false;
  for (let level: object | null = handler; level; level = Reflect.getPrototypeOf(level)) {
    if (Object.hasOwn(level, shortcut)) return true;
    for (const method of methods) if (Object.hasOwn(level, method)) return false;
  }
  return false;
}

/** What a method gave, where it must answer at once. A promise would pass for `true`, or for a key. */
export function atOnce<T>(handler: object, method: string, answer: T): T {
  if (typeof answer !== 'object' || !isPromise(answer)) return answer;
  throw new PerltieError(
    'ERR_ASYNC_HANDLER',
    `${nameOf(handler)}: ${method} gave a promise, but it must answer at once; it cannot be async`,
  );
}
