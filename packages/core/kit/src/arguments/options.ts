import { PerltieError, show } from '@perltie/core';

/** What an argument or an option must be. `T` is what the handler then gets. */
export interface Check<T> {
  /** In words, to follow "must be". */
  readonly takes: string;
  passes(given: unknown): boolean;
  /** Turns a value that passed into the form that the handler uses. Without it, the value is kept as it is. */
  convert?(given: unknown): T;
}

/** The options that a set of checks lets through. */
export type CheckedOptions<Checks> = { [Name in keyof Checks]: Checks[Name] extends Check<infer T> ? T : never };

/** @internal An error that reads `LRU: max_size must be a whole number; got -1`. */
export const badOption = (owner: string, name: string, takes: string, given: unknown): PerltieError =>
  new PerltieError('ERR_BAD_OPTION', `${owner}: ${name} must be ${takes}; got ${show(given)}`);

/** A value that has passed a check, as the handler uses it. */
export const convert = <T>(check: Check<T>, given: unknown): T => (check.convert ? check.convert(given) : (given as T));

/** Checks one argument, and returns it as the handler uses it. */
export function checkArgument<T>(owner: string, name: string, check: Check<T>, given: unknown): T {
  if (!check.passes(given)) throw badOption(owner, name, check.takes, given);
  return convert(check, given);
}

/**
 * @internal Refuses anything but an object that has no other options than `names`. `path` says where a nested one is.
 */
export function checkOptionNames(owner: string, names: string[], given: unknown, path = ''): asserts given is object {
  const known = () => `it takes ${names.join(', ') || 'none'}`;
  if (typeof given !== 'object' || !given || Array.isArray(given)) {
    throw badOption(owner, path || 'the options', `an object (${known()})`, given);
  }
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  throw new PerltieError(
    'ERR_UNKNOWN_OPTION',
    `${owner}: unknown option ${show(unknown)}${path && ` in ${path}`}; ${known()}`,
  );
}

/** Checks an object of options, or `undefined` for none. An unknown option is an error. */
export function checkOptions<Checks extends Record<string, Check<unknown>>>(
  owner: string,
  checks: Checks,
  given: unknown = {},
  path = '',
): CheckedOptions<Checks> {
  const names = Object.keys(checks);
  checkOptionNames(owner, names, given, path);
  const checked: Record<string, unknown> = {};
  for (const name of names) {
    checked[name] = checkArgument(owner, path ? `${path}.${name}` : name, checks[name], Reflect.get(given, name));
  }
  return checked as CheckedOptions<Checks>;
}
