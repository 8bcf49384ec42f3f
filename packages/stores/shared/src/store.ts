/** The newest version of the format of files and values. docs/stored-format.md describes it. */
export const FORMAT_VERSION = 3;

/** Where caches live: a folder of files, or a Redis server. */
export interface Store {
  /** Whether there is a volume under this key. */
  has(key: string): boolean;
  /** Opens the volume under this key, and makes it if there is none. `mode` is for a store of files. */
  open(key: string, mode?: number): Volume;
}

/** All that is kept under one key: what Perl keeps in one segment of shared memory. */
export interface Volume {
  table(namespace: string): Table;
  /** The namespaces that hold entries, expired or not. */
  namespaces(): string[];
  /** Deletes the volume. Those who have it open go on with a new, empty one. */
  remove(): void;
  close(): void;
}

/** What applies to one write. */
export interface Limits {
  /** The `Date.now()` from which the entry is absent. */
  expires?: number;
  /** The bytes that the table may hold. The oldest other entries are deleted until it fits. */
  maxSize?: number;
}

/** A key, and the bytes of its value. */
export type EncodedPair = [key: string, value: Uint8Array];

/** What a hash needs: bytes by key, oldest first. */
export interface Entries {
  /** The bytes may be overwritten by the next call to any table. */
  get(key: string): Uint8Array | undefined;
  has(key: string): boolean;
  /** A key that is there keeps its place in the order. */
  set(key: string, value: Uint8Array): void;
  /** Returns what the key held. */
  delete(key: string): Uint8Array | undefined;
  keys(): string[];
  firstKey(): string | undefined;
  count(): number;
  clear(): void;
  /** Replaces the whole contents in one step, so that a failure changes nothing. No key comes twice in `pairs`. */
  replace?(pairs: EncodedPair[]): void;
}

/** One namespace. Each call is atomic, and an expired entry is absent to all but `size` and `purge`. */
export interface Table extends Entries {
  set(key: string, value: Uint8Array, limits?: Limits): void;
  /** As `clear` and then a `set` of each pair with these limits, but in one step. */
  replace?(pairs: EncodedPair[], limits?: Limits): void;
  /** The bytes of all values. */
  size(): number;
  /** Deletes the expired entries, and returns how many there were. */
  purge(): number;
}
