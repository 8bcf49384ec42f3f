import type { KeyLike } from './types';

/** A variable that has elements: a hash or an array. Functions such as `get` and `local` work through this. */
export interface Container {
  /** The object that holds the elements while the variable is not tied. */
  readonly contents: object;
  get(key: KeyLike): unknown;
  set(key: KeyLike, value: unknown): void;
  exists(key: KeyLike): boolean;
  delete(key: KeyLike): unknown;
  /** `get` and `exists`, with no side effect where the handler can manage that. */
  peek(key: KeyLike): unknown;
  holds(key: KeyLike): boolean;
  /** `set`, of a value that `get` gave. */
  restore(key: KeyLike, value: unknown): void;
  /** A key that goes on naming the same element: an index from the end of an array would not. */
  fixed(key: KeyLike): KeyLike;
  clear(): void;
  assign(source: object): void;
  scalar(): unknown;
  /** Makes the variable empty and untied, until the function that it returns is called. */
  localize(): () => void;
}
