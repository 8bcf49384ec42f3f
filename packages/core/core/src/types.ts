/// <reference lib="esnext.disposable" preserve="true" />

declare const reference: unique symbol;
declare const handler: unique symbol;
declare const lastResort: unique symbol;

/** The symbol that stands for an object in `h[ref(object)]`. */
export type Ref = symbol & { readonly [reference]: true };

/** A key as a handler gets it: a string, or the object behind a `ref`. */
export type Key = string | object;

/** A key as the hash functions take it. */
export type KeyLike = Key | number | Ref;

/** What handlers of every kind may have. UNTIE and DESTROY end a tie, in that order. */
export interface Untiable {
  UNTIE?(): void;
  DESTROY?(): void;
  /**
   * A getter that gives `false`, beside a DESTROY that has nothing to save. The handler is then not kept until the
   * process ends, and a dropped variable can be collected.
   */
  readonly DESTROY_AT_EXIT?: boolean;
}

/** The methods of `H`, whatever they take and give. */
export type AnyOf<H> = {
  [M in keyof H]: NonNullable<H[M]> extends (...args: never) => unknown
    ? ((...args: never) => unknown) | undefined
    : H[M] | undefined;
};

/**
 * The handler in the last overload of `tie` and its like. TypeScript reports only what is wrong with the last of many
 * overloads, so that one is there to name the argument at fault. It infers less than the others, and must not be
 * chosen before them: an optional member makes it fail TypeScript's first, stricter pass.
 */
export type LastResort<Handler> = Handler & { readonly [lastResort]?: never };

/** Marks a variable with the type of its handler, for `tied`. It is a class so that a spread does not copy the mark. */
export declare class TiedTo<H> implements Disposable {
  get [handler](): H;
  [Symbol.dispose](): void;
}

type Stored<H> = H extends { STORE(key: never, value: infer V): unknown } ? V : never;
type Fetched<H> = H extends { FETCH(key: never): infer V } ? Exclude<V, undefined> : never;

/** What STORE takes and FETCH gives, in the handler of a hash or an array. */
export type ElementOf<H> = Stored<H> | Fetched<H>;

/** The values of a hash or an array `T`, or its value at the key `K`. */
export type ValueOf<T, K = unknown> = K extends keyof T & string
  ? T[K]
  : T[keyof T & (T extends readonly unknown[] ? number : string | number)];

/**
 * What the hash functions may store in `T`. That is its values, unless its handler converts what it is given and says
 * so with `declare readonly INPUT: {...}`; in an object whose type names no keys, it is anything.
 */
export type Writable<T, K = unknown> =
  T extends TiedTo<{ INPUT: infer Input }>
    ? ValueOf<Input, K>
    : [ValueOf<T, K>] extends [never]
      ? unknown
      : ValueOf<T, K>;
