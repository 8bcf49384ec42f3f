import { missing } from '../dispatch';
import { nameOf } from '../errors';
import { format, INSPECT, type InspectCall } from '../inspect';
import { dataProperty, DISPOSE } from '../properties';
import { definedValue, describeElement, fixedTraps } from '../proxies';
import { registry } from '../registry';
import type { Key } from '../types';
import { referent } from '../values/references';
import { HashBinding } from './binding';
import { peekValue } from './listing';
import { namesFor } from './names';
import { PlainHash } from './plain';
import type { HashHandler } from './types';

// Node's inspector looks past the traps, so what a hash answers for well-known symbols lives on the target's prototype.
// `this` is the Proxy, except under `showProxy`, where it is the target.
Object.assign(HashBinding.prototype, {
  [Symbol.toPrimitive]: () => '[object Object]',
  [DISPOSE](this: object) {
    registry.variables.get(this)?.untie();
  },
  [INSPECT](this: HashBinding, ...call: InspectCall) {
    const binding = registry.variables.get(this) ?? this;
    if (!(binding instanceof HashBinding)) return this;
    const { handler, tied } = binding;
    const readItems = (print: (value: unknown) => string) => {
      const keys = binding.keys();
      return namesFor(handler, keys).map(
        (name, index) => `${/^[a-z_]\w*$/i.test(name) ? name : print(name)}: ${print(peekValue(handler, keys[index]))}`,
      );
    };
    return format(binding, tied ? nameOf(tied) : '', '{}', readItems, call);
  },
});

/** The key for a property name. There is none for a symbol that `ref` did not make. */
function keyFor(name: string | symbol): Key | undefined {
  return typeof name === 'string' ? name : referent(name);
}

/** `keyFor`, as the handler gets it. */
function handlersKey(binding: HashBinding, name: string | symbol): Key | undefined {
  return typeof name === 'string' && binding.listed !== undefined ? binding.resolve(name) : keyFor(name);
}

const rarerTraps: ProxyHandler<HashBinding> = {
  ...fixedTraps('hash', Object.prototype),

  has(binding, name) {
    const key = keyFor(name);
    return key === undefined ? name in binding : binding.exists(key);
  },

  deleteProperty(binding, name) {
    const key = keyFor(name);
    if (key === undefined) return Reflect.deleteProperty(binding, name);
    binding.delete(key);
    return true;
  },

  ownKeys: (binding) => (binding.names() as (string | symbol)[]).concat(Object.getOwnPropertySymbols(binding)),

  getOwnPropertyDescriptor(binding, name) {
    const key = keyFor(name);
    if (key === undefined) return Reflect.getOwnPropertyDescriptor(binding, name);
    // `Object.keys` asks this of every key that it lists, and listing must work without EXISTS, as it does in Perl.
    const isListed = !binding.handler.EXISTS && binding.listed?.has(name as string);
    return isListed || binding.holds(key) ? describeElement(binding.facade!, name) : undefined;
  },

  defineProperty(binding, name, descriptor) {
    const key = keyFor(name);
    if (key === undefined) return Reflect.defineProperty(binding, name, descriptor);
    binding.set(key, definedValue('hash', descriptor));
    return true;
  },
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
    const key = handlersKey(binding, name);
    if (key === undefined) return Reflect.get(binding, name) as unknown;
    if (binding.hidden?.has(name as string)) return undefined;
    const { handler } = binding;
    return (handler.FETCH ?? missing(handler, 'FETCH')).call(handler, key);
  },

  set(binding, name, value, receiver: object) {
    if (receiver !== binding.facade) return Reflect.defineProperty(receiver, name, dataProperty(value));
    const { direct } = binding;
    if (direct !== undefined && typeof name === 'string' && direct.STORE === binding.handler.STORE) {
      direct.map.set(name, value);
      return true;
    }
    const key = handlersKey(binding, name);
    if (key === undefined) return Reflect.set(binding, name, value);
    const { handler } = binding;
    (handler.STORE ?? missing(handler, 'STORE')).call(handler, key, value);
    binding.wrote();
    return true;
  },
} satisfies ProxyHandler<HashBinding>);

/** A new, untied hash over the contents of `object`. */
export function createHash(object: object): HashBinding {
  return createHashOver(new PlainHash(object));
}

/** A new hash whose operations go to `handler`. It is not tied, so nothing ever destroys that handler. */
export function createHashOver(handler: HashHandler): HashBinding {
  const binding = new HashBinding(handler);
  binding.register(new Proxy(binding, traps));
  return binding;
}
