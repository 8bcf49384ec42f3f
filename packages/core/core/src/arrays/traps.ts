import { missing } from '../dispatch';
import { isString } from '../guards';
import { definedValue, describeElement, fixedTraps, type Traps } from '../proxies';
import { STATE } from '../registry';
import { ArrayBinding, isIndex } from './binding';
import { METHODS, NATIVE } from './methods';
import { Target } from './target';

/** A name that starts with a later character is no index, and is not worth converting. */
const NINE = '9'.charCodeAt(0);

/** What `name` is read from, when it is no element. The target's own `binding` and `constructor` stay out of sight. */
const membersFor = (target: Target, name: string | symbol): object => (isString(name) ? NATIVE : target);

function store({ binding }: Target, name: string, value: unknown): true {
  if (name === 'length') binding.resize(value);
  else binding.set(name, value);
  return true;
}

const rarerTraps: ProxyHandler<Target> = {
  ...fixedTraps('array', NATIVE),

  has: (target, name) => (isIndex(name) ? target.binding.holds(name) : name in membersFor(target, name)),

  deleteProperty(target, name) {
    if (!isIndex(name)) return Reflect.deleteProperty(target, name);
    target.binding.delete(name);
    return true;
  },

  ownKeys: (target) => [
    ...Array.from({ length: target.binding.size() }, (_, index) => `${index}`),
    ...Reflect.ownKeys(target),
  ],

  getOwnPropertyDescriptor(target, name) {
    const { binding } = target;
    if (name === 'length') return { value: binding.size(), writable: true };
    if (!isIndex(name)) return Reflect.getOwnPropertyDescriptor(target, name);
    return binding.holds(name) ? describeElement(binding.facade!, name) : undefined;
  },

  defineProperty(target, name, descriptor) {
    if (!isString(name)) return Reflect.defineProperty(target, name, descriptor);
    return store(target, name, definedValue('array', descriptor));
  },
};

// Two own properties, and `call`, for the reasons that the traps of a hash give.
const traps: Traps<Target> = {
  __proto__: rarerTraps,

  get(target, name, receiver) {
    if (isString(name)) {
      if (name === 'length') return target.binding.size();
      const method = name.charCodeAt(0) > NINE && METHODS.get(name);
      if (method) return method;
      const index = +name;
      if (index >>> 0 === index && name !== '') {
        const { handler } = target.binding;
        return (handler.FETCH ?? missing(handler, 'FETCH')).call(handler, index);
      }
      if (isIndex(name)) return target.binding.get(name);
    }
    if (name === STATE) return receiver === target.binding.facade ? target.binding : undefined;
    return METHODS.get(name) ?? (Reflect.get(membersFor(target, name), name, receiver) as unknown);
  },

  set: (target, name, value) => (isString(name) ? store(target, name, value) : Reflect.set(target, name, value)),
};

/** A new, untied array over the contents of `array`. */
export function createArray(array: unknown[]): ArrayBinding {
  const binding = new ArrayBinding(array);
  binding.facade = new Proxy(new Target(binding), traps);
  return binding;
}
