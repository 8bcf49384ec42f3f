import type { Beneath } from './beneath';
import { MapHandler } from './map-like';

/**
 * What holds the place of a value that is still to come, in a plain object or a Map. Nothing can watch a delete on
 * those, so the stand-in's absence is what shows that the key has been deleted, or has been given another value.
 */
export interface StandIn {
  isGone(): boolean;
  /** Takes it away, and leaves any value that has taken its place. */
  remove(): void;
}

/** Puts a stand-in under a key, if the hash needs one and the key is free. */
export function placeStandIn(beneath: Beneath<unknown, string>, key: string, promise: object): StandIn | undefined {
  const { plainObject, handler } = beneath;
  if (plainObject && !Object.hasOwn(plainObject, key)) return inObject(plainObject, key, promise);
  return handler instanceof MapHandler ? inMap(handler, key, promise) : undefined;
}

/** The entry is the promise, which the hash functions do not list. A look-alike of a Map might not take a promise. */
function inMap({ plainMap, standIns }: MapHandler, key: string, promise: object): StandIn | undefined {
  if (!plainMap || plainMap.has(key)) return undefined;
  plainMap.set(key, promise);
  standIns.add(promise);
  const isGone = () => plainMap.get(key) !== promise;
  return { isGone, remove: () => standIns.delete(promise) && !isGone() && plainMap.delete(key) };
}

/** The property is not listed, and an assignment makes an ordinary one of it. */
function inObject(object: object, key: string, promise: object): StandIn | undefined {
  const get = () => promise;
  const set = (value: unknown) => void Object.defineProperty(object, key, { value, writable: true, enumerable: true });
  if (!Reflect.defineProperty(object, key, { get, set, configurable: true })) return undefined;
  const isGone = () => Object.getOwnPropertyDescriptor(object, key)?.get !== get;
  return { isGone, remove: () => !isGone() && Reflect.deleteProperty(object, key) };
}
