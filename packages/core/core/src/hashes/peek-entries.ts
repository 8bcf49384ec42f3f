import { variableOf } from '../registry';
import type { Key } from '../types';
import type { HashBinding } from './binding';

/** The entries of a hash that `tie` or `hash` made, read with no side effect. Any other value gives `undefined`. */
export function peekEntries(value: object): [Key, unknown][] | undefined {
  const hash = variableOf(value) as HashBinding | undefined;
  return hash?.kind === 'hash' ? hash.keys().map((key) => [key, hash.peek(key)]) : undefined;
}
