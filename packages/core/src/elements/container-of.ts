import { ArrayBinding, toIndex } from '../arrays/binding';
import { WHOLE_ARRAY } from '../arrays/whole';
import type { Elements, Whole } from '../container';
import { hashBindingOf } from '../hashes/binding-of';
import { WHOLE_HASH } from '../hashes/whole';
import { variableOf } from '../registry';
import type { KeyLike } from '../types';

/** Any hash or array, tied or plain. A plain array also has properties with names, and for those it is a hash. */
export function containerOf(object: object, key: KeyLike = 0): Elements {
  const variable = variableOf(object);
  if (variable !== undefined && 'contents' in variable) return variable as Elements;
  return Array.isArray(object) && !Number.isNaN(toIndex(key)) ? new ArrayBinding(object) : hashBindingOf(object);
}

/** The operations on all of such a variable. */
export function wholeOf({ kind }: Elements): Whole {
  return kind === 'array' ? WHOLE_ARRAY : WHOLE_HASH;
}
