import { format, INSPECT, type InspectCall } from '../inspect';
import { DISPOSE } from '../properties';
import { variableOf } from '../registry';
import type { ArrayBinding } from './binding';

/** The target of an array's Proxy. `Array.isArray` is true of a Proxy only if its target is an array. It stays empty. */
export class Target extends Array<unknown> {
  readonly #binding: ArrayBinding;

  constructor(binding: ArrayBinding) {
    super();
    this.#binding = binding;
  }

  get binding(): ArrayBinding {
    return this.#binding;
  }

  [DISPOSE](): void {
    variableOf(this)?.untie();
  }

  /** Node's inspector finds this on the target. `this` is the Proxy, except under `showProxy`. */
  [INSPECT](...call: InspectCall): unknown {
    const binding = (variableOf(this) as ArrayBinding | undefined) ?? this.binding;
    if (!binding) return this;
    return format(binding, '[]', call, (print) => {
      const size = binding.size();
      const length = Math.min(size, call[1].maxArrayLength ?? size);
      const items = Array.from({ length }, (_, index) => print(binding.peek(index)));
      return length < size ? [...items, `... ${size - length} more`] : items;
    });
  }
}
