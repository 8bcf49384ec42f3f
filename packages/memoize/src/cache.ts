/** What a cache answers when it has nothing. `undefined` will not do: it is a result like any other. */
export const MISS: unique symbol = /* @__PURE__ */ Symbol('miss');

/** An argument list, or in its place, the one key that a NORMALIZER made. */
export type Arguments = readonly unknown[];

/** Where a memoized function keeps its results. */
export interface Cache {
  /** A short cut for one argument, with no list to build. `undefined` leaves the question to `find`. */
  findOne?(argument: unknown): unknown;
  /** The result, or MISS. A cache that refreshes its results in the background calls `compute` to do so. */
  find(key: Arguments, compute: () => unknown): unknown;
  /** Keeps a result, and returns what the caller should get. */
  keep(key: Arguments, result: unknown): unknown;
  /** Drops a result, pending or not. Says whether there was one. */
  forget(key: Arguments): boolean;
  flush(): void;
  release(): void;
}
