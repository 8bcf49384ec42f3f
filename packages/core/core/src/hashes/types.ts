import type { ElementOf, Key, KeyLike, Ref, TiedTo, Untiable } from '../types';

/** What `tie` calls on a hash. Each method is needed only by the operations that use it. */
export interface HashHandler<V = unknown, K extends Key = Key> extends Untiable {
  readonly TIE_KIND?: 'hash';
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
  /** STORE of a value that FETCH gave, for a handler whose STORE would convert it a second time. */
  RESTORE?(key: K, value: V): unknown;
  /** Read once, at `tie`: a FETCH and a STORE that only get and set in a Map. */
  readonly DIRECT?: Direct;
  /** True if the values outlive the process. */
  readonly PERSISTENT?: boolean;
  /** True if it checks, loads or changes its values, or gives them to a callback. A layer then stores them bare. */
  readonly SEES_VALUES?: boolean;
  /** True if its entries are in the object itself, where nothing else can change them, and SCALAR counts them. */
  readonly SELF_CONTAINED?: boolean;
  /** NEXTKEY may give a key again, as a BTREE with duplicates does, so that is not taken for an endless loop. */
  readonly REPEATS_KEYS?: boolean;
  /** True if it has keys that cannot be deleted, so that no cache can stand on it. */
  readonly KEEPS_KEYS?: boolean;
  /** True if it lists the most recently used key first, so that a cache which takes up its entries keeps those. */
  readonly NEWEST_FIRST?: boolean;
  /**
   * The one spelling that stands for all the keys which lead to the same entry as this one: in most hashes, the key
   * itself. `undefined` means that it cannot say. It lapses in a subclass that overrides EXISTS or HOLDS.
   */
  FOLD?(key: K): Key | undefined;
  /** STORE to a key that exists, which leaves the entry's lifetime and uses as they are. */
  UPDATE?(key: K, value: V): unknown;
  /** EXISTS and FETCH as one step, so that the entry cannot expire between them. It gives `absent` for a miss. */
  LOOKUP?(key: K, absent: symbol): unknown;
  /** When an entry that is stored at `now` would expire. Both are in milliseconds since 1970. */
  DEADLINE?(now: number): number;
  /** A set of names that lasts as long as the entries do, and is no part of them. */
  readonly NOTES?: { has(name: string): boolean; add(name: string): unknown } | undefined;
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

/** A hash of `V`. */
export interface HashOf<V> {
  [key: string]: V;
  [key: Ref]: V;
}

/**
 * A hash tied to a handler of type `H`. Its values are what STORE takes and FETCH gives, unless the handler types
 * each key by itself with `declare readonly SHAPE: {...}`.
 */
export type Tied<H> = (H extends { SHAPE: infer Shape } ? Shape : HashOf<ElementOf<H>>) & TiedTo<H>;

/** The keys that listing `T` gives. */
export type KeyOf<T> =
  T extends TiedTo<{ KEYS(): Iterable<infer K> } | { FIRSTKEY(): infer K }>
    ? Extract<K, object> | ([K] extends [object | null | undefined] ? never : string)
    : string;

/** The contents of a hash: another hash, a handler object, or `[key, value]` pairs such as a `Map` gives. */
export type Pairs<V> =
  | Iterable<readonly [KeyLike, V]>
  | Readonly<Record<string, V>>
  | { FETCH(key: never): V | undefined; FIRSTKEY(): unknown };
