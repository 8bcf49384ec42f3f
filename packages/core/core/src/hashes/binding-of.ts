import { checkHash } from '../errors';
import { registry, type Variable, variableOf } from '../registry';
import { HashBinding } from './binding';
import { PlainHash } from './plain';
import { handlerByMethods, isHashByMethods, isLiteral } from './recognition';
import { isSelf } from './self';

const keptHashes = (registry.keptHashes ??= new WeakMap());

/** The state of each object that is a hash by its methods. */
const byMethods = new WeakMap<object, HashBinding>();

/** The state of a hash, if `keep` or `keepIfBusy` has kept it. */
export const keptBindingOf = (hash: object) => keptHashes.get(hash) as HashBinding | undefined;

/** The state of any hash: a variable, a handler object, a Map or the like, or else the properties of an object. */
export function hashBindingOf(hash: object): HashBinding {
  const variable = variableOf(hash);
  return variable?.kind === 'hash' ? (variable as HashBinding) : otherBindingOf(hash, variable);
}

/**
 * `hashBindingOf`, for an object that is no hash variable. Most plain objects have no state worth keeping, so they get
 * a new one each time, until `keep` is called.
 */
export function otherBindingOf(hash: object, variable: Variable | undefined): HashBinding {
  const kept = keptBindingOf(hash);
  if (kept) return kept;
  checkHash(hash);
  if (isLiteral(hash)) return new HashBinding(hash);
  if (!variable && !isSelf(hash) && (byMethods.has(hash) || isHashByMethods(hash))) return contentsBindingOf(hash);
  return keep(new HashBinding(hash));
}

/** Makes this the state that its plain object has from now on. Call it before anything is remembered there. */
export function keep(binding: HashBinding): HashBinding {
  if (!binding.facade && binding.plain instanceof PlainHash) keptHashes.set(binding.contents, binding);
  return binding;
}

const USES_PER_SAMPLE = 500;
let usesSinceSample = 0;

/**
 * A loop finds a kept state several times as fast as it can ask a Proxy, or make the state of a plain object. But each
 * one costs the garbage collector a microsecond, so this keeps only a sample, in which a busy hash soon turns up.
 */
export function keepIfBusy(binding: HashBinding): HashBinding {
  if (++usesSinceSample < USES_PER_SAMPLE) return binding;
  usesSinceSample = 0;
  if (binding.facade) keptHashes.set(binding.facade, binding);
  return keep(binding);
}

/** `hashBindingOf`, for a hash that is given for its entries. A handler that is tied gives those, not its fields. */
export function contentsBindingOf(hash: object): HashBinding {
  checkHash(hash);
  if (variableOf(hash) || isLiteral(hash)) return hashBindingOf(hash);
  let binding = byMethods.get(hash);
  if (binding) return binding;
  const handler = handlerByMethods(hash);
  if (!handler) return hashBindingOf(hash);
  binding = new HashBinding(handler, handler);
  byMethods.set(hash, binding);
  return binding;
}
