import { format, INSPECT, type InspectCall } from '../inspect';
import { DISPOSE } from '../properties';
import { peekValue } from '../questions';
import { variableOf } from '../registry';
import type { HashBinding } from './binding';
import { namesFor } from './names';

/**
 * The target of a hash's Proxy. After each trap V8 looks for the key among the target's own properties, so it has only one.
 * Node's inspector looks past the traps, so what a hash answers for well-known symbols lives here too. In those methods
 * `this` is the Proxy, except under `showProxy`.
 */
export class Target {
  constructor(readonly binding: HashBinding) {}

  [Symbol.toPrimitive](): string {
    return '[object Object]';
  }

  [DISPOSE](): void {
    variableOf(this)?.untie();
  }

  [INSPECT](...call: InspectCall): unknown {
    const binding = (variableOf(this) as HashBinding | undefined) ?? (this instanceof Target && this.binding);
    if (!binding) return this;
    return format(binding, '{}', call, (print) => {
      const { handler } = binding;
      const keys = binding.keys();
      return namesFor(handler, keys).map(
        (name, index) => `${/^[a-z_]\w*$/i.test(name) ? name : print(name)}: ${print(peekValue(handler, keys[index]))}`,
      );
    });
  }
}
