import { checkHash } from '../errors';
import { registry, variableOf } from '../registry';
import { HashBinding } from './binding';
import { handlerByMethods, isHashByMethods, isLiteral } from './recognition';
import { isSelf } from './self';

const plainHashes = (registry.plainHashes ??= new WeakMap());

/** The state of each object that is a hash by its methods. */
const byMethods = new WeakMap<object, HashBinding>();

/** The state of any hash: a variable, a handler object, a Map or the like, or else the properties of an object. */
export function hashBindingOf(hash: object): HashBinding {
  const variable = variableOf(hash);
  let binding = (variable?.kind === 'hash' ? variable : plainHashes.get(hash)) as HashBinding | undefined;
  if (binding) return binding;
  checkHash(hash);
  if (!variable && !isSelf(hash) && (byMethods.has(hash) || isHashByMethods(hash))) return contentsBindingOf(hash);
  binding = new HashBinding(hash);
  plainHashes.set(hash, binding);
  return binding;
}

/** `hashBindingOf`, for a hash that is given for its entries. A handler that is tied gives those, not its fields. */
export function contentsBindingOf(hash: object): HashBinding {
  checkHash(hash);
  if (registry.variables.has(hash) || isLiteral(hash)) return hashBindingOf(hash);
  let binding = byMethods.get(hash);
  if (binding) return binding;
  const handler = handlerByMethods(hash);
  if (!handler) return hashBindingOf(hash);
  binding = new HashBinding(handler, handler);
  byMethods.set(hash, binding);
  return binding;
}
