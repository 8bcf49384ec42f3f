// What functions such as `get` and `local` need of a variable that has elements: a hash or an array.
import type { Variable } from './registry';
import type { KeyLike } from './types';

/** The operations on one element, which the variable's Proxy needs too. */
export interface Elements extends Variable {
  /** The object that holds the elements while the variable is not tied. */
  readonly contents: object;
  /** The key as the handler gets it. It goes on naming the same element, as an index from the end would not. */
  resolve(key: KeyLike): KeyLike;
  get(key: KeyLike): unknown;
  set(key: KeyLike, value: unknown): void;
  exists(key: KeyLike): boolean;
  delete(key: KeyLike): unknown;
  /** `get` and `exists`, with no side effect where the handler can manage that. */
  peek(key: KeyLike): unknown;
  holds(key: KeyLike): boolean;
}

/** The other operations. They are kept apart, so that a bundle which has only `tie` leaves them out. */
export interface Whole<V extends Elements = Elements> {
  clear(variable: V): void;
  assign(variable: V, source: object): void;
  scalar(variable: V): unknown;
  /** `set`, of a value that `get` gave. */
  restore(variable: V, key: KeyLike, value: unknown): void;
  /** Makes the variable empty and untied, until the function that it returns is called. */
  localize(variable: V): () => void;
}
