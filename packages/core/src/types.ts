/// <reference lib="esnext.disposable" preserve="true" />

declare const reference: unique symbol;
declare const handler: unique symbol;
declare const boxed: unique symbol;

/** The symbol that stands for an object in `h[ref(object)]`. */
export type Ref = symbol & { readonly [reference]: true };

/** A key as a handler gets it: a string, or the object behind a `ref`. */
export type Key = string | object;

/** A key as the hash functions take it. */
export type KeyLike = Key | number | Ref;

/** The methods that end a tie, called in this order. */
export interface Untiable {
  UNTIE?(): void;
  DESTROY?(): void;
}

/** What `tie` calls. Each method is needed only by the operations that use it. */
export interface HashHandler<V = unknown, K extends Key = Key> extends Untiable {
  FETCH?(key: K): V | undefined;
  STORE?(key: K, value: V): unknown;
  EXISTS?(key: K): unknown;
  DELETE?(key: K): unknown;
  CLEAR?(): unknown;
  FIRSTKEY?(): K | number | null | undefined;
  NEXTKEY?(last: K): K | number | null | undefined;
  SCALAR?(): unknown;
  /** Every key at once, in the order of FIRSTKEY and NEXTKEY. */
  KEYS?(): Iterable<K | number>;
  /** FETCH with no side effect. */
  PEEK?(key: K): V | undefined;
  /** EXISTS with no side effect. */
  HOLDS?(key: K): unknown;
  /** CLEAR and a STORE of each pair, as one step that can be refused whole. */
  ASSIGN?(pairs: readonly (readonly [K, V])[]): unknown;
  /** Read once, at `tie`: a FETCH and a STORE that only get and set in a Map. */
  readonly DIRECT?: Direct;
  /** True if the values outlive the process. */
  readonly PERSISTENT?: boolean;
}

/**
 * For as long as a handler's FETCH or STORE is the one named here, property syntax uses the Map in its place. In a
 * program with many handler classes V8 cannot inline the call, which would be a quarter of the time of a read.
 */
export interface Direct {
  map: Map<unknown, unknown>;
  FETCH: unknown;
  STORE: unknown;
}

/** What `tieScalar` and `tieProperty` call. */
export interface ScalarHandler<V = unknown> extends Untiable {
  FETCH?(): V;
  STORE?(value: V): unknown;
  /** FETCH with no side effect. */
  PEEK?(): V;
}

/** Marks a hash or a box with the type of its handler, for `tied`. */
export interface TiedTo<H> extends Disposable {
  readonly [handler]: H;
}

/** A hash of `V`. */
export interface HashOf<V> {
  [key: string]: V;
  [key: Ref]: V;
}

type Stored<H> = H extends { STORE(key: never, value: infer V): unknown } ? V : never;
type Fetched<H> = H extends { FETCH(key: never): infer V } ? Exclude<V, undefined> : never;

/**
 * A hash tied to a handler of type `H`. Its values are what STORE takes and FETCH gives, unless the handler types
 * each key by itself with `declare readonly SHAPE: {...}`.
 */
export type Tied<H> = (H extends { SHAPE: infer Shape } ? Shape : HashOf<Stored<H> | Fetched<H>>) & TiedTo<H>;

/** The keys that listing `T` gives. */
export type KeyOf<T> =
  T extends TiedTo<{ KEYS(): Iterable<infer K> } | { FIRSTKEY(): infer K }>
    ? Extract<K, object> | ([K] extends [object | null | undefined] ? never : string)
    : string;

/** The values of `T`, or its value at the key `K`. */
export type ValueOf<T, K = unknown> = K extends keyof T & string ? T[K] : T[keyof T & (string | number)];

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

/** A scalar variable that can be passed around: Perl's `\$x`. */
export interface Box<V = unknown> {
  value: V;
  readonly [boxed]: true;
}

/** The value of a scalar tied to a handler of type `H`. */
export type ScalarOf<H> = H extends { FETCH(): infer V } ? V : H extends { STORE(value: infer V): unknown } ? V : never;

/** A box tied to a handler of type `H`. */
export type TiedBox<H> = Box<ScalarOf<H>> & TiedTo<H>;
