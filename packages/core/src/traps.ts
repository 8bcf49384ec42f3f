import { Binding } from './binding';
import { having, missing } from './dispatch';
import { nameOf, typeError } from './errors';
import { format, INSPECT, type InspectCall } from './inspect';
import { holdsKey, listKeys, peekValue } from './listing';
import { dataProperty } from './plain';
import { referent, stringForms } from './references';
import { registry } from './registry';
import type { Key } from './types';

export const DISPOSE: symbol = Symbol.dispose ?? Symbol.for('Symbol.dispose');

// Node's inspector looks past the traps, so what a hash answers for well-known symbols lives on the target's prototype.
// `this` is the Proxy, except under `showProxy`, where it is the target.
Object.assign(Binding.prototype, {
  [Symbol.toPrimitive]: () => '[object Object]',
  [DISPOSE](this: object) {
    registry.hashes.get(this)?.untie();
  },
  [INSPECT](this: Binding, ...call: InspectCall) {
    const binding = registry.hashes.get(this) ?? this;
    if (!(binding instanceof Binding)) return this;
    const { handler, tied, walk } = binding;
    const readEntries = () => {
      const keys = listKeys(handler, walk);
      return stringForms(keys).map((form, index): [string, unknown] => [form, peekValue(handler, keys[index])]);
    };
    return format(binding, tied ? nameOf(tied) : '', readEntries, call);
  },
});

/** The handler's key for a property name. There is none for a symbol that `ref` did not make. */
function keyFor(binding: Binding, name: string | symbol): Key | undefined {
  if (typeof name !== 'string') return referent(name);
  return binding.listed === undefined ? name : binding.resolve(name);
}

function refuse(what: string): never {
  throw typeError('ERR_NOT_SUPPORTED', `A tied hash cannot ${what}; use copy(h) for a plain object`);
}

const rarerTraps: ProxyHandler<Binding> = {
  has(binding, name) {
    const key = keyFor(binding, name);
    return key === undefined ? name in binding : !!having(binding.handler, 'EXISTS').EXISTS(key);
  },

  deleteProperty(binding, name) {
    const key = keyFor(binding, name);
    if (key === undefined) return Reflect.deleteProperty(binding, name);
    having(binding.handler, 'DELETE').DELETE(key);
    return true;
  },

  ownKeys(binding) {
    const keys = listKeys(binding.handler, binding.walk);
    const forms = stringForms(keys);
    const needed = !binding.handler.EXISTS || keys.some((key) => typeof key !== 'string');
    binding.noteListing(needed ? new Map(forms.map((form, index) => [form, keys[index]])) : undefined);
    return (forms as (string | symbol)[]).concat(Object.getOwnPropertySymbols(binding));
  },

  getOwnPropertyDescriptor(binding, name) {
    const key = keyFor(binding, name);
    if (key === undefined) return Reflect.getOwnPropertyDescriptor(binding, name);
    const { handler, listed } = binding;
    // `Object.keys` asks this of every key that it lists, and listing must work without EXISTS, as it does in Perl.
    if (!(!handler.EXISTS && listed?.has(name as string)) && !holdsKey(handler, key)) return undefined;
    const hash = binding.proxy as Record<PropertyKey, unknown>;
    // An accessor, because a `value` would cost a FETCH.
    return {
      get: () => hash[name],
      set: (value: unknown) => (hash[name] = value),
      enumerable: true,
      configurable: true,
    };
  },

  defineProperty(binding, name, descriptor) {
    const key = keyFor(binding, name);
    if (key === undefined) return Reflect.defineProperty(binding, name, descriptor);
    // A Proxy may claim a fixed property only if its target has one.
    if (!('value' in descriptor) || descriptor.configurable === false) refuse('have a getter or a fixed property');
    having(binding.handler, 'STORE').STORE(key, descriptor.value);
    return true;
  },

  getPrototypeOf: () => Object.prototype,
  setPrototypeOf: () => refuse('change its prototype'),
  preventExtensions: () => refuse('be frozen or sealed'),
};

// V8 looks each trap up by name on every use, and does so faster in an object with few properties of its own.
// Loading a method is slow where many handler classes pass. So the general path loads it once and uses `call`, and the
// direct path does not share the `handler` variable, which would give the two loads one inline cache.
const traps = Object.assign(Object.create(rarerTraps) as object, {
  get(binding, name) {
    const { direct } = binding;
    if (direct !== undefined && typeof name === 'string' && direct.FETCH === binding.handler.FETCH) {
      return direct.map.get(name);
    }
    const key = keyFor(binding, name);
    if (key === undefined) return Reflect.get(binding, name) as unknown;
    if (binding.hidden?.has(name as string)) return undefined;
    const { handler } = binding;
    return (handler.FETCH ?? missing(handler, 'FETCH')).call(handler, key);
  },

  set(binding, name, value, receiver: object) {
    if (receiver !== binding.proxy) return Reflect.defineProperty(receiver, name, dataProperty(value));
    const { direct } = binding;
    if (direct !== undefined && typeof name === 'string' && direct.STORE === binding.handler.STORE) {
      direct.map.set(name, value);
      return true;
    }
    const key = keyFor(binding, name);
    if (key === undefined) return Reflect.set(binding, name, value);
    const { handler } = binding;
    (handler.STORE ?? missing(handler, 'STORE')).call(handler, key, value);
    return true;
  },
} satisfies ProxyHandler<Binding>);

/** A new, untied hash over the contents of `object`. */
export function createHash(object: object): Binding {
  const binding = new Binding(object);
  binding.proxy = new Proxy(binding, traps);
  registry.hashes.set(binding.proxy, binding);
  return binding;
}
