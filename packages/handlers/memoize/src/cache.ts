/** What a cache answers when it has nothing. `undefined` will not do: it is a result like any other. */
export const MISS: unique symbol = /* @__PURE__ */ Symbol('miss');

/** An argument list, or in its place, the one key that a NORMALIZER made. */
export type Arguments = readonly unknown[];

/** Where a memoized function keeps its results. */
export interface Cache {
  /** The result, or MISS. `self` and `args` are the call's own, for a cache that refreshes in the background. */
  find(key: Arguments, self: unknown, args: Arguments): unknown;
  /** Keeps a result, and returns what the caller should get. */
  keep(key: Arguments, result: unknown): unknown;
  /** Drops a result, pending or not. Says whether there was one. */
  forget(key: Arguments): boolean;
  flush(): void;
  release(): void;
}
