import { Binding } from '../binding';
import type { Container } from '../container';
import { atOnce, canShortcut, having } from '../dispatch';
import { show, typeError } from '../errors';
import { setAside } from '../properties';
import { isReference, registry } from '../registry';
import type { Key, KeyLike } from '../types';
import { toKey } from '../values/references';
import { holdsKey, keyExists, listKeys, peekValue, Walk } from './listing';
import { MapHandler } from './map-like';
import { namesFor } from './names';
import { PlainHash } from './plain';
import { handlerByMethods, isHashByMethods, isLiteral, isSelf, noteTie } from './recognition';
import type { Direct, HashHandler } from './types';
import { addWatcher, tellWatchers, type Watcher } from './watchers';

/** With no more remembered keys than this, each write looks for those that it has dropped. */
const FEW_KEYS = 32;

/** The state of one hash. It is the Proxy's target, so the shared traps are handed it with no lookup. */
export class HashBinding extends Binding<HashHandler> implements Container {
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

  get plainObject(): object | undefined {
    return !this.facade && this.handler instanceof PlainHash ? this.handler.object : undefined;
  }

  override tie(Handler: unknown, args: unknown[]): void {
    noteTie(Handler, () => {
      super.tie(Handler, args);
      return this.handler;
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

  restore(key: KeyLike, value: unknown): void {
    if (canShortcut(this.handler, 'RESTORE', 'STORE')) this.handler.RESTORE!(this.resolve(key), value);
    else this.set(key, value);
  }

  fixed(key: KeyLike): Key {
    return this.resolve(key);
  }

  clear(): void {
    tellWatchers(this.handler);
    having(this.handler, 'CLEAR').CLEAR();
    this.endWalk();
    this.listed = undefined;
  }

  assign(source: object): void {
    const pairs = pairsIn(source);
    const { handler } = this;
    if (canShortcut(handler, 'ASSIGN', 'CLEAR', 'STORE')) {
      tellWatchers(handler);
      handler.ASSIGN!(pairs);
      this.endWalk();
      this.listed = undefined;
      return;
    }
    if (pairs.length > 0) having(handler, 'STORE');
    this.clear();
    for (const [key, value] of pairs) handler.STORE!(key, value);
  }

  scalar(): unknown {
    const { handler } = this;
    if (handler.SCALAR) return atOnce(handler, 'SCALAR', handler.SCALAR());
    return this.walk || new Walk(handler).next() !== undefined ? 1 : 0;
  }

  localize(): () => void {
    const { walk, listed } = this;
    this.walk = undefined;
    const resume = this.facade ? this.suspend(new PlainHash(Object.create(null) as object)) : this.#setAside();
    return () => {
      resume();
      this.walk = walk;
      this.#noteListing(listed);
    };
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
    this.#noteListing(needed ? new Map(names.map((name, index) => [name, keys[index]])) : undefined);
    return names;
  }

  /** Resets `each`. A handler's cursor may remember objects, which it lets go of when it reaches the end. */
  endWalk(): void {
    const { walk } = this;
    this.walk = undefined;
    if (walk?.metObjects && canShortcut(this.handler, 'HOLDS', 'EXISTS')) walk.releaseCursor();
  }

  watch(watcher: Watcher): () => void {
    const { handler } = this;
    return addWatcher(handler, watcher, () => (handler instanceof MapHandler ? handler.watchMethods() : undefined));
  }

  hide(names: string[]): void {
    this.hidden = new Set([...(this.hidden ?? []), ...names]);
    this.direct = undefined;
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

  /** Empties an object that the program holds itself, until the function that it returns is called. */
  #setAside(): () => void {
    if (this.plain instanceof PlainHash) return setAside(this.contents, () => this.clear());
    const pairs = this.keys().map((key) => [key, this.peek(key)] as const);
    this.clear();
    return () => {
      this.clear();
      for (const [key, value] of pairs) this.restore(key, value);
    };
  }

  #noteListing(listed: Map<string, Key> | undefined): void {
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

export function checkHash(hash: unknown): asserts hash is object {
  if (!isReference(hash)) throw typeError('ERR_NOT_A_HASH', `Expected a hash or a plain object; got ${show(hash)}`);
}

/** The state of each object that is a hash by its methods. */
const byMethods = new WeakMap<object, HashBinding>();

/** The state of any hash: a variable, a handler object, a Map or the like, or else the properties of an object. */
export function hashBindingOf(hash: object): HashBinding {
  const variable = registry.variables.get(hash);
  let binding = (variable?.kind === 'hash' ? variable : registry.plainHashes.get(hash)) as HashBinding | undefined;
  if (binding) return binding;
  checkHash(hash);
  if (!variable && !isSelf(hash) && (byMethods.has(hash) || isHashByMethods(hash))) return contentsBindingOf(hash);
  binding = new HashBinding(new PlainHash(hash));
  registry.plainHashes.set(hash, binding);
  return binding;
}

/** `hashBindingOf`, for a hash that is given for its entries. A handler that is tied gives those, not its fields. */
export function contentsBindingOf(hash: object): HashBinding {
  checkHash(hash);
  if (registry.variables.has(hash) || isLiteral(hash)) return hashBindingOf(hash);
  let binding = byMethods.get(hash);
  if (binding) return binding;
  const handler = handlerByMethods(hash);
  if (!handler) return hashBindingOf(hash);
  binding = new HashBinding(handler);
  byMethods.set(hash, binding);
  return binding;
}

/** The contents of another hash, or pairs, with the keys as handlers get them. */
function pairsIn(source: object): (readonly [Key, unknown])[] {
  checkHash(source);
  if (Symbol.iterator in source) return Array.from(source as Iterable<unknown>, toPair);
  const other = contentsBindingOf(source);
  other.endWalk();
  return other.keys().map((key) => [key, other.get(key)]);
}

function toPair(pair: unknown): [Key, unknown] {
  if (Array.isArray(pair) && pair.length === 2) return [toKey(pair[0] as KeyLike), pair[1]];
  throw typeError('ERR_BAD_ARGUMENT', `assign takes an object or [key, value] pairs; got ${show(pair)} among them`);
}
