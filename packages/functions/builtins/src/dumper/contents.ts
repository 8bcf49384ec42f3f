import { get, isReference, type Key, keys, kindOf, PerltieError, ref, show, str } from '@perltie/core';
import { cmp } from '../sort';

/** Perl's `$Data::Dumper::Sortkeys`: a switch, or a function that gives a hash's keys in the order wanted. */
export type Sortkeys = boolean | 0 | 1 | ((hash: Record<string, unknown>) => readonly (string | number)[]);

/** A hash's keys, as `spell` gives them, each with its value, in the order in which they are shown. */
export function pairsOf(hash: object, order: Sortkeys, spell: (key: string) => string): [string, unknown][] {
  if (typeof order === 'function') {
    const readable = (isMap(hash) ? Object.fromEntries(ownPairs(hash)) : hash) as Record<string, unknown>;
    return chosenKeys(order(readable)).map((key) => [spell(key), get(readable, key)]);
  }
  const pairs = ownPairs(hash).map(([key, value]): [string, unknown] => [spell(key), value]);
  return order ? pairs.sort(([a], [b]) => cmp(a, b)) : pairs;
}

function ownPairs(hash: object): [string, unknown][] {
  if (isMap(hash)) return Array.from(hash, ([key, value]) => [keyText(key), value]);
  return (keys(hash) as Key[]).map((key) => [keyText(key), get(hash, key)]);
}

function chosenKeys(chosen: unknown): string[] {
  if (Array.isArray(chosen)) return chosen.map(str);
  throw new PerltieError('ERR_BAD_OPTION', `Dumper: Sortkeys must return an array of keys; got ${show(chosen)}`);
}

/** An object that is a key reads as its address, unless it describes itself, as a pattern does. */
function keyText(key: unknown): string {
  if (!isReference(key)) return str(key);
  const isData = kindOf(key) !== undefined || Array.isArray(key) || typeof key === 'function';
  const description = !isData && typeof key.toString === 'function' ? str(key) : '';
  return description && !description.startsWith('[object ') ? description : ref(key).description!;
}

/** What built-in class an object has. Unlike `instanceof`, it holds for an object from another realm. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

function isMap(value: object): value is Map<unknown, unknown> {
  return tagOf(value) === 'Map';
}

/** The class that an object is shown as blessed into. Perl's own kinds of data have none. */
export function classOf(value: object): string | undefined {
  const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name;
  return name && !['Object', 'Array', 'Map', 'Set'].includes(name) ? name : undefined;
}
