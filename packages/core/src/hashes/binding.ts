import { Binding } from '../binding';
import type { Elements } from '../container';
import { canShortcut, having } from '../dispatch';
import type { Key, KeyLike } from '../types';
import { toKey } from '../values/references';
import { holdsKey, keyExists, listKeys, peekValue, type Walk } from './listing';
import { namesFor } from './names';
import { PlainHash } from './plain';
import { noteTie } from './self';
import type { Direct, HashHandler } from './types';
import { tellWatchers } from './watchers';

/** With no more remembered keys than this, each write looks for those that it has dropped. */
const FEW_KEYS = 32;

/** The state of one hash. */
export class HashBinding extends Binding<HashHandler> implements Elements {
  readonly kind = 'hash';
  /** The handler's DIRECT, for as long as every name is simply its own key. */
  direct: Direct | undefined;
  /** The `each` loop under way. */
  walk: Walk | undefined;
  /** Names that property reads do not see. */
  hidden: Set<string> | undefined;
  /** The keys of the last listing by their names, kept only where the traps need them. */
  listed: Map<string, Key> | undefined;
  #writesUntilPruning = 0;

  get contents(): object {
    return this.plain instanceof PlainHash ? this.plain.object : this.plain;
  }

  override tie(Handler: unknown, args: unknown[]): void {
    noteTie(Handler, () => {
      super.tie(Handler, args);
      return this.tied!;
    });
  }

  /** The key as the handler gets it. A name stands for the object that was listed under it, while the hash has that. */
  resolve(given: KeyLike): Key {
    if (typeof given !== 'string') return toKey(given);
    const key = this.listed?.get(given) ?? given;
    return key === given || !this.handler.EXISTS || holdsKey(this.handler, key) ? key : given;
  }

  get(key: KeyLike): unknown {
    return having(this.handler, 'FETCH').FETCH(this.resolve(key));
  }

  set(key: KeyLike, value: unknown): void {
    having(this.handler, 'STORE').STORE(this.resolve(key), value);
    this.wrote();
  }

  exists(key: KeyLike): boolean {
    return keyExists(this.handler, this.resolve(key));
  }

  delete(key: KeyLike): unknown {
    const resolved = this.resolve(key);
    tellWatchers(this.handler, resolved);
    const value = having(this.handler, 'DELETE').DELETE(resolved);
    if (typeof key === 'string') this.listed?.delete(key);
    this.wrote();
    return value;
  }

  peek(key: KeyLike): unknown {
    return peekValue(this.handler, this.resolve(key));
  }

  holds(key: KeyLike): boolean {
    return holdsKey(this.handler, this.resolve(key));
  }

  /** Every key, leaving `each` where it is. */
  keys(): Key[] {
    return listKeys(this.handler, this.walk);
  }

  /** The keys as property names, which `resolve` then knows. */
  names(): string[] {
    const keys = this.keys();
    const names = namesFor(this.handler, keys);
    const needed = !this.handler.EXISTS || keys.some((key) => typeof key !== 'string');
    this.noteListing(needed ? new Map(names.map((name, index) => [name, keys[index]])) : undefined);
    return names;
  }

  /** Call after each write, which may have deleted or evicted a key that a listing or `each` still remembers. */
  wrote(): void {
    if ((this.listed !== undefined || this.walk?.metObjects) && --this.#writesUntilPruning <= 0) this.#prune();
  }

  protected override rerouted(): void {
    const direct = this.hidden ? undefined : this.handler.DIRECT;
    // Dropped if it is of no use now, so that the traps' check of it meets few classes and stays quick.
    this.direct = direct?.FETCH === this.handler.FETCH ? direct : undefined;
    this.walk = this.listed = undefined;
  }

  noteListing(listed: Map<string, Key> | undefined): void {
    this.listed = listed;
    this.#writesUntilPruning = 0;
    if (listed) this.direct = undefined;
  }

  /**
   * Lets go of the objects that were keys and are no longer. A WeakRef would not do: it holds its target until the
   * current job ends, and a script is one job. Where there are many, each write pays for a few of them.
   */
  #prune(): void {
    const { handler, listed, walk } = this;
    if (!canShortcut(handler, 'HOLDS', 'EXISTS')) return;
    const isHeld = (key: Key) => typeof key === 'string' || !!handler.HOLDS!(key);
    for (const [name, key] of listed ?? []) if (key === name || !isHeld(key)) listed!.delete(name);
    if (listed?.size === 0) this.listed = undefined;
    const left = (listed?.size ?? 0) + (walk?.metObjects ? walk.prune(isHeld) : 0);
    this.#writesUntilPruning = left <= FEW_KEYS ? 0 : left / 4;
  }
}
