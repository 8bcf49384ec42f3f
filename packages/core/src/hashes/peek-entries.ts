import { registry } from '../registry';
import type { Key } from '../types';
import type { HashBinding } from './binding';

/** The entries of a hash that `tie` or `hash` made, read with no side effect. Any other value gives `undefined`. */
export function peekEntries(value: object): [Key, unknown][] | undefined {
  const variable = registry.variables.get(value);
  if (variable?.kind !== 'hash') return undefined;
  const hash = variable as HashBinding;
  return hash.keys().map((key) => [key, hash.peek(key)]);
}
