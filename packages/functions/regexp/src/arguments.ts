import { str } from '@perltie/core';
import { badArgument } from '@perltie/core/internal';

/** A subject as text. A number is printed as Perl prints it. */
export function subjectOf(owner: string, subject: unknown): string {
  if (typeof subject === 'string') return subject;
  if (typeof subject === 'number') return str(subject);
  throw badArgument(`${owner}: the subject must be a string`, subject);
}

/**
 * True for a native RegExp, even one from another realm.
 * @internal
 */
export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || Object.prototype.toString.call(value) === '[object RegExp]';
}
