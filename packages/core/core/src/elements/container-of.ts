import { ArrayBinding, toIndex } from '../arrays/binding';
import { WHOLE_ARRAY } from '../arrays/whole';
import type { Elements, Whole } from '../container';
import { otherBindingOf } from '../hashes/binding-of';
import { WHOLE_HASH } from '../hashes/whole';
import { variableOf } from '../registry';
import type { KeyLike } from '../types';

/** Any hash or array, tied or plain. A plain array also has properties with names, and for those it is a hash. */
export function containerOf(object: object, key: KeyLike = 0): Elements {
  const variable = variableOf(object);
  if (variable?.kind === 'hash' || variable?.kind === 'array') return variable as Elements;
  if (Array.isArray(object) && !Number.isNaN(toIndex(key))) return new ArrayBinding(object);
  return otherBindingOf(object, variable);
}

/** The operations on all of such a variable. */
export function wholeOf({ kind }: Elements): Whole {
  return kind === 'array' ? WHOLE_ARRAY : WHOLE_HASH;
}
