import { ArrayBinding, toIndex } from '../arrays/binding';
import type { Container } from '../container';
import { hashBindingOf } from '../hashes/binding';
import { registry } from '../registry';
import type { KeyLike } from '../types';

/** Any hash or array, tied or plain. A plain array also has properties with names, and for those it is a hash. */
export function containerOf(object: object, key: KeyLike = 0): Container {
  const variable = registry.variables.get(object);
  if (variable !== undefined && 'contents' in variable) return variable as unknown as Container;
  return Array.isArray(object) && !Number.isNaN(toIndex(key)) ? new ArrayBinding(object) : hashBindingOf(object);
}
