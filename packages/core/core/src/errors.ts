import { isFunction, isReference, isString } from './guards';

/** What every perltie package throws. Programs test `code`, which is stable; the message may improve. */
export class PerltieError extends Error {
  override name = 'PerltieError';

  constructor(
    readonly code: string,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

/** For the refusals that JavaScript itself reports with a `TypeError`. */
export const typeError = (code: string, message: string): TypeError => Object.assign(new TypeError(message), { code });

export function refuseHandler(message: string): never {
  throw typeError('ERR_BAD_HANDLER', message);
}

/** An error that reads `seek: whence must be 0, 1 or 2; got 7`. */
export const badArgument = (rule: string, given: unknown): PerltieError =>
  new PerltieError('ERR_BAD_ARGUMENT', `${rule}; got ${show(given)}`);

/** A short description of any value, for an error message. It runs none of the value's code. */
export function show(value: unknown): string {
  if (isString(value)) return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (isFunction(value)) return 'a function';
  if (isReference(value)) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

/** The name of a handler's class, as messages give it. */
export function nameOf(handler: object): string {
  const name = (isFunction(handler) ? handler : (handler.constructor as { name: string } | undefined))?.name;
  return name && name !== 'Object' ? name : 'Handler';
}

export function checkHash(hash: unknown): asserts hash is object {
  if (!isReference(hash)) throw typeError('ERR_NOT_A_HASH', `Expected a hash or a plain object; got ${show(hash)}`);
}
