import type { Binding } from './binding';
import type { ScalarBinding } from './scalars';

interface Registry {
  hashes: WeakMap<object, Binding>;
  properties: WeakMap<object, Map<PropertyKey, ScalarBinding>>;
  boxes: WeakSet<object>;
  /** Each object that has had a `ref`, and its symbol, in both directions. */
  references: WeakMap<WeakKey, WeakKey>;
  referenceCount: number;
}

// Global, so that two copies of this module (perltie beside @perltie/core, say) know each other's hashes.
const host = globalThis as Record<symbol, Registry | undefined>;

export const registry = (host[Symbol.for('perltie.registry.1')] ??= {
  hashes: new WeakMap(),
  properties: new WeakMap(),
  boxes: new WeakSet(),
  references: new WeakMap(),
  referenceCount: 0,
});
