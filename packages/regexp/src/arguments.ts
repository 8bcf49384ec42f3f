import { str } from '@perltie/core';
import { badArgument as refusal } from '@perltie/core/internal';

export function badArgument(owner: string, name: string, wanted: string, given: unknown): never {
  throw refusal(`${owner}: ${name} must be ${wanted}`, given);
}

/** A subject as text. A number is printed as Perl prints it. */
export function subjectOf(owner: string, subject: unknown): string {
  if (typeof subject === 'string') return subject;
  return typeof subject === 'number' ? str(subject) : badArgument(owner, 'the subject', 'a string', subject);
}

/**
 * True for a native RegExp, even one from another realm.
 * @internal
 */
export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || Object.prototype.toString.call(value) === '[object RegExp]';
}
