import type { Listed } from '@perltie/shared/internal';

/** The order of a tie's keys, with those in its buffer among them. */
export abstract class Order {
  /** The key after `from`, or before it. With no `from`, the first key or the last. */
  abstract step(from: Listed | undefined, backward: boolean): Listed | undefined;
  /** Where `seq` with R_CURSOR lands. */
  abstract seek(key: string): Listed | undefined;

  /** For an order in which two strings can be one key: the spelling that is stored, or else that at the cursor. */
  spell?(key: string, atCursor: string | undefined): string;

  // An order that keeps its own list of the keys is told of each change, before it is made.
  noteStored?(key: string): void;
  noteDeleted?(key: string): void;
  noteCleared?(): void;
}

/** A key whose place and values have not been read from the file. */
export function unread(key: string | undefined): Listed | undefined {
  return key === undefined ? undefined : { key, serial: NaN, values: undefined };
}
