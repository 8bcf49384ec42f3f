import { show, typeError } from './errors';
import { holdsKey, type Walk } from './listing';
import { Plain } from './plain';
import { isReference } from './references';
import { registry } from './registry';
import type { Direct, HashHandler, Key } from './types';

/** The state of one hash. It is the Proxy's target, so the shared traps are handed it with no lookup. */
export class Binding {
  /** Where operations go: the tied handler, or `plain`. */
  handler: HashHandler;
  /** The handler's DIRECT, for as long as every name is simply its own key. */
  direct: Direct | undefined;
  readonly plain: Plain;
  /** Absent when the hash functions are used on a plain object. */
  proxy: object | undefined;
  /** The `each` loop under way. */
  walk: Walk | undefined;
  /** Names that property reads do not see. */
  hidden: Set<string> | undefined;
  /** The keys of the last listing by their string forms, kept only where the traps need them. */
  listed: Map<string, Key> | undefined;

  constructor(object: object) {
    this.handler = this.plain = new Plain(object);
  }

  /** The tied handler, if there is one. */
  get tied(): HashHandler | undefined {
    return this.handler === this.plain ? undefined : this.handler;
  }

  /** The key that a name stands for: an object, if that is its string form and the hash still has it, or else itself. */
  resolve(name: string): Key {
    const key = this.listed?.get(name) ?? name;
    return key === name || !this.handler.EXISTS || holdsKey(this.handler, key) ? key : name;
  }

  hide(names: string[]): void {
    this.hidden = new Set([...(this.hidden ?? []), ...names]);
    this.direct = undefined;
  }

  noteListing(listed: Map<string, Key> | undefined): void {
    this.listed = listed;
    if (listed) this.direct = undefined;
  }

  /** Sends operations to another handler, and destroys the one before. */
  rebind(handler: HashHandler): void {
    const before = this.handler;
    const direct = this.hidden ? undefined : handler.DIRECT;
    this.handler = handler;
    // Dropped if it is of no use now, so that the traps' check of it meets few classes and stays quick.
    this.direct = direct?.FETCH === handler.FETCH ? direct : undefined;
    this.walk = this.listed = undefined;
    if (before !== handler) before.DESTROY?.();
  }

  untie(): void {
    this.handler.UNTIE?.();
    this.rebind(this.plain);
  }
}

export function checkHash(hash: unknown): void {
  if (!isReference(hash)) throw typeError('ERR_NOT_A_HASH', `Expected a hash or a plain object; got ${show(hash)}`);
}

/** The state of any hash. A plain object gets one on first use. */
export function bindingOf(hash: object): Binding {
  let binding = registry.hashes.get(hash);
  if (!binding) {
    checkHash(hash);
    registry.hashes.set(hash, (binding = new Binding(hash)));
  }
  return binding;
}
