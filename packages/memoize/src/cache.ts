/** What a cache answers when it has nothing. `undefined` will not do: it is a result like any other. */
export const MISS: unique symbol = Symbol('miss');

/** Where a memoized function keeps its results, by argument list. */
export interface Cache {
  find(args: readonly unknown[]): unknown;
  /** Keeps a result, and returns what the caller should get. */
  keep(args: readonly unknown[], result: unknown): unknown;
  flush(): void;
  release(): void;
}
