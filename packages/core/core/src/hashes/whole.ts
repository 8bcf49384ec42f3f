import type { Whole } from '../container';
import { atOnce, canShortcut, having } from '../dispatch';
import { checkHash, show, typeError } from '../errors';
import { setAside } from '../properties';
import { suspend } from '../suspend';
import type { Key, KeyLike } from '../types';
import { toKey } from '../values/references';
import type { HashBinding } from './binding';
import { contentsBindingOf, keep } from './binding-of';
import { EnclosedHash } from './enclosed';
import { PlainHash } from './plain';
import type { HashHandler } from './types';
import { Walk } from './walk';
import { tellWatchers } from './watchers';

/** Resets `each`. A handler's cursor may remember objects, which it lets go of when it reaches the end. */
export function endWalk(hash: HashBinding): void {
  const { walk } = hash;
  hash.walk = undefined;
  if (walk?.metObjects && canShortcut(hash.handler, 'HOLDS', 'EXISTS')) walk.releaseCursor();
}

export function clearHash(hash: HashBinding): void {
  tellWatchers(hash.handler);
  having(hash.handler, 'CLEAR').CLEAR();
  endWalk(hash);
  hash.listed = undefined;
}

export function assignHash(hash: HashBinding, source: object): void {
  const pairs = pairsIn(source);
  const { handler } = hash;
  if (canShortcut(handler, 'ASSIGN', 'CLEAR', 'STORE')) {
    tellWatchers(handler);
    handler.ASSIGN!(pairs);
    endWalk(hash);
    hash.listed = undefined;
    return;
  }
  if (pairs.length > 0) having(handler, 'STORE');
  clearHash(hash);
  for (const [key, value] of pairs) handler.STORE!(key, value);
}

export function scalarOfHash({ handler, walk }: HashBinding): unknown {
  if (handler.SCALAR) return atOnce(handler, 'SCALAR', handler.SCALAR());
  return walk || new Walk(handler).next() !== undefined ? 1 : 0;
}

export function restoreInHash(hash: HashBinding, key: KeyLike, value: unknown): void {
  if (canShortcut(hash.handler, 'RESTORE', 'STORE')) hash.handler.RESTORE!(hash.resolve(key), value);
  else hash.set(key, value);
}

function localizeHash(hash: HashBinding): () => void {
  const { walk, listed } = keep(hash);
  hash.walk = undefined;
  const empty = new EnclosedHash();
  const resume = hash.facade ? suspend<HashHandler, object>(hash, empty.object, empty) : emptyInPlace(hash);
  return () => {
    resume();
    hash.walk = walk;
    hash.remember(listed);
  };
}

/** Empties an object that the program holds itself, until the function that it returns is called. */
function emptyInPlace(hash: HashBinding): () => void {
  if (hash.plain instanceof PlainHash) return setAside(hash.contents, () => clearHash(hash));
  const pairs = hash.keys().map((key) => [key, hash.peek(key)] as const);
  clearHash(hash);
  return () => {
    clearHash(hash);
    for (const [key, value] of pairs) restoreInHash(hash, key, value);
  };
}

export const WHOLE_HASH: Whole<HashBinding> = {
  clear: clearHash,
  assign: assignHash,
  scalar: scalarOfHash,
  restore: restoreInHash,
  localize: localizeHash,
};

/** The contents of another hash, or pairs, with the keys as handlers get them. */
function pairsIn(source: object): (readonly [Key, unknown])[] {
  checkHash(source);
  if (Symbol.iterator in source) return Array.from(source as Iterable<unknown>, toPair);
  const other = contentsBindingOf(source);
  endWalk(other);
  return other.keys().map((key) => [key, other.get(key)]);
}

function toPair(pair: unknown): [Key, unknown] {
  if (Array.isArray(pair) && pair.length === 2) return [toKey(pair[0] as KeyLike), pair[1]];
  throw typeError('ERR_BAD_ARGUMENT', `assign takes an object or [key, value] pairs; got ${show(pair)} among them`);
}
