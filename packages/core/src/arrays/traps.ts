import { missing } from '../dispatch';
import { nameOf } from '../errors';
import { format, INSPECT, type InspectCall } from '../inspect';
import { DISPOSE } from '../properties';
import { definedValue, describeElement, fixedTraps } from '../proxies';
import { registry } from '../registry';
import { ArrayBinding, toIndex } from './binding';
import { arrayMethods } from './methods';

/** `Array.isArray` is true of a Proxy only if its target is an array. This one stays empty. */
class Target extends Array<unknown> {
  readonly #binding: ArrayBinding;

  constructor(binding: ArrayBinding) {
    super();
    this.#binding = binding;
  }

  get binding(): ArrayBinding {
    return this.#binding;
  }

  [DISPOSE](): void {
    registry.variables.get(this)?.untie();
  }

  /** Node's inspector finds this on the target. `this` is the Proxy, except under `showProxy`. */
  [INSPECT](...call: InspectCall): unknown {
    const binding = (registry.variables.get(this) as ArrayBinding | undefined) ?? this.binding;
    if (!binding) return this;
    const readItems = (print: (value: unknown) => string) => {
      const size = binding.size();
      const length = Math.min(size, call[1].maxArrayLength ?? Infinity);
      const items = Array.from({ length }, (_, index) => print(binding.peek(index)));
      return length < size ? [...items, `... ${size - length} more`] : items;
    };
    return format(binding, binding.tied ? nameOf(binding.tied) : '', '[]', readItems, call);
  }
}

const isIndex = (name: string | symbol): name is string => !Number.isNaN(toIndex(name));

/** What `name` is read from, when it is no element. The target's own `binding` and `constructor` stay out of sight. */
const membersFor = (target: Target, name: string | symbol): object =>
  typeof name === 'string' ? (Array.prototype as object) : target;

function store(target: Target, name: string, value: unknown): true {
  if (name === 'length') target.binding.resize(value);
  else target.binding.set(name, value);
  return true;
}

const rarerTraps: ProxyHandler<Target> = {
  ...fixedTraps('array', Array.prototype as object),

  has: (target, name) => (isIndex(name) ? target.binding.holds(name) : name in membersFor(target, name)),

  deleteProperty(target, name) {
    if (!isIndex(name)) return Reflect.deleteProperty(target, name);
    target.binding.delete(name);
    return true;
  },

  ownKeys: (target) =>
    Array.from({ length: target.binding.size() }, (_, index): string | symbol => String(index)).concat(
      Reflect.ownKeys(target),
    ),

  getOwnPropertyDescriptor(target, name) {
    const { binding } = target;
    if (name === 'length') return { value: binding.size(), writable: true };
    if (!isIndex(name)) return Reflect.getOwnPropertyDescriptor(target, name);
    return binding.holds(name) ? describeElement(binding.facade!, name) : undefined;
  },

  defineProperty(target, name, descriptor) {
    if (typeof name !== 'string') return Reflect.defineProperty(target, name, descriptor);
    return store(target, name, definedValue('array', descriptor));
  },
};

// Two own properties, and `call`, for the reasons that the traps of a hash give.
const traps = Object.assign(Object.create(rarerTraps) as object, {
  get(target, name, receiver) {
    if (typeof name === 'string') {
      const index = +name;
      if (index >>> 0 === index && name !== '') {
        const { handler } = target.binding;
        return (handler.FETCH ?? missing(handler, 'FETCH')).call(handler, index);
      }
      if (name === 'length') return target.binding.size();
      if (isIndex(name)) return target.binding.get(name);
    }
    return METHODS.get(name) ?? (Reflect.get(membersFor(target, name), name, receiver) as unknown);
  },

  set: (target, name, value) =>
    typeof name === 'string' ? store(target, name, value) : Reflect.set(target, name, value),
} satisfies ProxyHandler<Target>);

const trapsWithoutHoles = Object.assign(Object.create(traps) as object, {
  has: (target, name) => isIndex(name) || name in membersFor(target, name),
} satisfies ProxyHandler<Target>);

/** A callback gets this view as its third argument, so it is registered as the same variable. */
function viewWithoutHoles(binding: ArrayBinding): unknown[] {
  const view = new Proxy(new Target(binding), trapsWithoutHoles);
  registry.variables.set(view, binding);
  return view;
}

const METHODS = arrayMethods(viewWithoutHoles);

/** A new, untied array over the contents of `array`. */
export function createArray(array: unknown[]): ArrayBinding {
  const binding = new ArrayBinding(array);
  binding.register(new Proxy(new Target(binding), traps));
  return binding;
}
