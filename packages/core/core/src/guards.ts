export const isString = (value: unknown): value is string => typeof value === 'string';

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown => typeof value === 'function';

/** True for what Perl calls a reference: an object or a function. */
export const isReference = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';
