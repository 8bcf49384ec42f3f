import { Binding } from '../binding';
import type { Elements } from '../container';
import { canShortcut, having } from '../dispatch';
import type { Task } from '../exit';
import { isString } from '../guards';
import { fetchValue, holdsKey, keyExists, peekValue } from '../questions';
import type { Key, KeyLike } from '../types';
import { toKey } from '../values/references';
import { listKeys } from './listing';
import { namesFor } from './names';
import { PlainHash } from './plain';
import { countTie, whileMaking } from './self';
import type { Direct, HashHandler } from './types';
import type { Walk } from './walk';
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
  declare contents: object;

  /** `handler` serves it while it is not tied. The default is one for the properties of `contents`. */
  constructor(contents: object, handler: HashHandler = new PlainHash(contents)) {
    super(handler);
    this.contents = contents;
  }

  protected override makeHandler(Handler: unknown, args: unknown[]): object {
    return whileMaking(Handler, args, () => super.makeHandler(Handler, args));
  }

  protected override adopt(handler: HashHandler): Task | undefined {
    countTie(handler, 1);
    return super.adopt(handler);
  }

  protected override release(handler: HashHandler, exitTask: Task | undefined): void {
    try {
      super.release(handler, exitTask);
    } finally {
      countTie(handler, -1);
    }
  }

  /** The key as the handler gets it. A name stands for the object that was listed under it, while the hash has that. */
  resolve(given: KeyLike): Key {
    if (!isString(given)) return toKey(given);
    const key = this.listed?.get(given) ?? given;
    return key === given || !this.handler.EXISTS || holdsKey(this.handler, key) ? key : given;
  }

  get(key: KeyLike): unknown {
    return fetchValue(this.handler, this.resolve(key));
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
    this.listed?.delete(key as string);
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
    // A Proxy may not list a name twice.
    const keys = this.handler.REPEATS_KEYS ? [...new Set(this.keys())] : this.keys();
    const names = namesFor(this.handler, keys);
    const standAlone = this.handler.EXISTS && keys.every(isString);
    this.remember(standAlone ? undefined : new Map(names.map((name, index) => [name, keys[index]])));
    return names;
  }

  /** Call after each write, which may have deleted or evicted a key that a listing or `each` still remembers. */
  wrote(): void {
    if ((this.listed || this.walk?.metObjects) && --this.#writesUntilPruning <= 0) this.#prune();
  }

  protected override rerouted(): void {
    const direct = this.hidden ? undefined : this.handler.DIRECT;
    // Dropped if it is of no use now, so that the traps' check of it meets few classes and stays quick.
    this.direct = direct?.FETCH === this.handler.FETCH ? direct : undefined;
    this.walk = this.listed = undefined;
  }

  /** Keeps the keys of a listing by their names. */
  remember(listed: Map<string, Key> | undefined): void {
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
    const isHeld = (key: Key) => isString(key) || !!handler.HOLDS!(key);
    for (const [name, key] of listed ?? []) if (key === name || !isHeld(key)) listed!.delete(name);
    if (!listed?.size) this.listed = undefined;
    const left = (listed?.size ?? 0) + (walk?.prune(isHeld) ?? 0);
    this.#writesUntilPruning = left <= FEW_KEYS ? 0 : left / 4;
  }
}
