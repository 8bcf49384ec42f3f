import { missing } from '../dispatch';
import { isString } from '../guards';
import { dataProperty } from '../properties';
import { definedValue, describeElement, fixedTraps, type Traps } from '../proxies';
import { STATE } from '../registry';
import type { Key } from '../types';
import { referent } from '../values/references';
import { HashBinding } from './binding';
import { Target } from './target';
import type { HashHandler } from './types';

/** The key for a property name. There is none for a symbol that `ref` did not make. */
const keyFor = (name: string | symbol): Key | undefined => (isString(name) ? name : referent(name));

/** `keyFor`, as the handler gets it. */
const handlersKey = (binding: HashBinding, name: string | symbol): Key | undefined =>
  binding.listed && isString(name) ? binding.resolve(name) : keyFor(name);

const rarerTraps: ProxyHandler<Target> = {
  ...fixedTraps('hash', Object.prototype),

  has(target, name) {
    const key = keyFor(name);
    return key === undefined ? name in target : target.binding.exists(key);
  },

  deleteProperty(target, name) {
    const key = keyFor(name);
    if (key === undefined) return Reflect.deleteProperty(target, name);
    target.binding.delete(key);
    return true;
  },

  ownKeys: (target) => [...target.binding.names(), ...Object.getOwnPropertySymbols(target)],

  getOwnPropertyDescriptor(target, name) {
    const key = keyFor(name);
    if (key === undefined) return Reflect.getOwnPropertyDescriptor(target, name);
    const { binding } = target;
    // `Object.keys` asks this of every key that it lists, and listing must work without EXISTS, as it does in Perl.
    const isListed = !binding.handler.EXISTS && binding.listed?.has(name as string);
    return isListed || binding.holds(key) ? describeElement(binding.facade!, name) : undefined;
  },

  defineProperty(target, name, descriptor) {
    const key = keyFor(name);
    if (key === undefined) return Reflect.defineProperty(target, name, descriptor);
    target.binding.set(key, definedValue('hash', descriptor));
    return true;
  },
};

// V8 looks each trap up by name on every use, and does so faster in an object with few properties of its own.
// Loading a method is slow where many handler classes pass. So the general path loads it once and uses `call`, and the
// direct path does not share the `handler` variable, which would give the two loads one inline cache.
const traps: Traps<Target> = {
  __proto__: rarerTraps,

  get(target, name, receiver) {
    const { binding } = target;
    const { direct } = binding;
    if (direct && isString(name) && direct.FETCH === binding.handler.FETCH) {
      return direct.map.get(name);
    }
    if (name === STATE) return receiver === binding.facade ? binding : undefined;
    const key = handlersKey(binding, name);
    if (key === undefined) return Reflect.get(target, name) as unknown;
    if (binding.hidden?.has(name as string)) return undefined;
    const { handler } = binding;
    return (handler.FETCH ?? missing(handler, 'FETCH')).call(handler, key);
  },

  set(target, name, value, receiver: object) {
    const { binding } = target;
    if (receiver !== binding.facade) return Reflect.defineProperty(receiver, name, dataProperty(value));
    const { direct } = binding;
    if (direct && isString(name) && direct.STORE === binding.handler.STORE) {
      direct.map.set(name, value);
      return true;
    }
    const key = handlersKey(binding, name);
    if (key === undefined) return Reflect.set(target, name, value);
    const { handler } = binding;
    (handler.STORE ?? missing(handler, 'STORE')).call(handler, key, value);
    binding.wrote();
    return true;
  },
};

/** A new, untied hash over `contents`. If its operations are to go to a `handler`, nothing ever destroys that. */
export function createHash(contents: object, handler?: HashHandler): HashBinding {
  const binding = new HashBinding(contents, handler);
  binding.facade = new Proxy(new Target(binding), traps);
  return binding;
}
