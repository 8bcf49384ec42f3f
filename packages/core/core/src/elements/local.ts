import { show, typeError } from '../errors';
import type { HandleBinding } from '../handles/binding';
import { isPromise, markedVariable } from '../registry';
import type { KeyLike, Writable } from '../types';
import { containerOf, wholeOf } from './container-of';

/** `local $h{key} = value`, for as long as `body` runs, or until the promise that it returns settles. */
export function local<T extends object, K extends KeyLike, R>(hash: T, key: K, value: Writable<T, K>, body: () => R): R;
/** `local %h`, `local @a` or `local *FH`: for as long as `body` runs, the variable is empty or closed, and not tied. */
export function local<R>(variable: object, body: () => R): R;
export function local(variable: object, ...args: unknown[]): unknown {
  const body = args.at(-1);
  if (typeof body !== 'function' || args.length === 2) {
    const forms = '(variable, body) or (variable, key, value, body)';
    throw typeError(
      'ERR_BAD_ARGUMENT',
      `local takes ${forms}; got ${args.length + 1} arguments, the last ${show(body)}`,
    );
  }
  const [key, value] = args;
  const restore = args.length === 1 ? localize(variable) : replace(variable, key as KeyLike, value);
  let result: unknown;
  try {
    result = (body as () => unknown)();
  } catch (error) {
    restore();
    throw error;
  }
  if (isPromise(result)) return Promise.resolve(result).finally(restore);
  restore();
  return result;
}

function localize(variable: object): () => void {
  const marked = markedVariable(variable);
  if (marked?.kind === 'handle') return (marked as HandleBinding).localize();
  const container = containerOf(variable);
  return wholeOf(container).localize(container);
}

/** Stores a value, and returns the function that undoes that. */
function replace(variable: object, key: KeyLike, value: unknown): () => void {
  const container = containerOf(variable, key);
  const fixed = container.resolve(key);
  const existed = container.exists(fixed);
  const old = existed ? container.get(fixed) : undefined;
  container.set(fixed, value);
  return existed ? () => wholeOf(container).restore(container, fixed, old) : () => void container.delete(fixed);
}
