// The types that the classes' declarations need. They import nothing, so users need neither lmdb's types nor Node's.

/** What a tie's arguments ask for. */
export interface Opening {
  /** With none, the hash is in memory. */
  path: string | undefined;
  readonly: boolean;
  create: boolean;
  exclusive: boolean;
  truncate: boolean;
  /** Whether each write is committed, and on the disk, before it returns. */
  durable: boolean;
  mode: number;
}

/** How a tie orders its keys, and whether they may repeat. */
export interface Kind {
  isBtree: boolean;
  compare?: ((a: string, b: string) => number) | undefined;
  duplicates?: boolean;
}

/** A DBM filter. It gives the new key or value, where Perl's changes `$_`. */
export type Filter<T> = (given: T) => T;

/** What a class's values are. */
export type Holding = 'strings' | 'structures';
