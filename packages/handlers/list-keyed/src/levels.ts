import { get, kindOf, peek } from '@perltie/core';
import { isLiteral } from '@perltie/core/internal';

/** One hash in the tree: an object, a tied hash, a handler object or a Map. */
export type Level = Record<string | number, unknown>;

export function isLevel(value: unknown): value is Level {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function childOf(level: Level, key: string | number): unknown {
  return isLiteral(level) ? propertyOf(level, key) : get(level, key);
}

/** `childOf`, for a plain object or a tied hash, whose entries are its properties. */
export function propertyOf(level: Level, key: string | number): unknown {
  // This is a fifth quicker than `Object.hasOwn`.
  if (Object.prototype.hasOwnProperty.call(level, key)) return level[key];
  // A tied hash may load a key that it does not hold.
  return kindOf(level) ? get(level, key) : undefined;
}

/** Whether `child`, read from a level, is a copy, as a store gives. A change to that is lost unless it is stored. */
export function givesCopyOf(level: Level, key: string | number, child: Level): boolean {
  if (isLiteral(level) && !kindOf(level)) return false;
  return peek(level, key) !== child;
}
