import { ArrayBinding, toIndex } from '../arrays/binding';
import { WHOLE_ARRAY } from '../arrays/whole';
import type { Elements, Whole } from '../container';
import type { HashBinding } from '../hashes/binding';
import { keepIfBusy, keptBindingOf, otherBindingOf } from '../hashes/binding-of';
import { WHOLE_HASH } from '../hashes/whole';
import { variableOf } from '../registry';
import type { KeyLike } from '../types';

/** Any hash or array, tied or plain. A plain array also has properties with names, and for those it is a hash. */
export function containerOf(object: object, key: KeyLike = 0): Elements {
  const kept = keptBindingOf(object);
  return kept && !Array.isArray(kept.contents) ? kept : findContainer(object, key);
}

function findContainer(object: object, key: KeyLike): Elements {
  const variable = variableOf(object);
  if (variable?.kind === 'array') return variable as Elements;
  if (variable?.kind === 'hash') return keepIfBusy(variable as HashBinding);
  if (Array.isArray(object) && !Number.isNaN(toIndex(key))) return new ArrayBinding(object);
  return keepIfBusy(otherBindingOf(object, variable));
}

/** The operations on all of such a variable. */
export function wholeOf({ kind }: Elements): Whole {
  return kind === 'array' ? WHOLE_ARRAY : WHOLE_HASH;
}
