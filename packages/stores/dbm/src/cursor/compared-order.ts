import { allKeysIn, type Compare, type Listed, SortedKeys } from '@perltie/shared/internal';
import type { DbmFile } from '../dbm-file';
import { Order, unread } from './order';

/** The order of a BTREE with a `compare`. The file does not know that order, so all the keys are kept in memory. */
export class ComparedOrder extends Order {
  readonly #file: DbmFile;
  readonly #compare: Compare;
  #sorted: SortedKeys | undefined;
  #changesSeen = 0;

  constructor(file: DbmFile, compare: Compare) {
    super();
    this.#file = file;
    this.#compare = compare;
  }

  step(from: Listed | undefined, backward: boolean): Listed | undefined {
    return unread(this.#keys().nearest(from?.key, backward));
  }

  seek(key: string): Listed | undefined {
    return unread(this.#keys().nearest(key, false, true));
  }

  /** As in Perl, a deleted key keeps its spelling for as long as the cursor is on it. */
  override spell(key: string, atCursor: string | undefined): string {
    return this.#keys().find(key) ?? (atCursor !== undefined && this.#compare(atCursor, key) === 0 ? atCursor : key);
  }

  override noteStored(key: string): void {
    this.#keys().add(key);
  }

  override noteDeleted(key: string): void {
    this.#keys().delete(key);
  }

  override noteCleared(): void {
    this.#sorted = undefined;
  }

  /** The keys are read at their first use, and again after somebody else has written. */
  #keys(): SortedKeys {
    const { hash, changesByOthers } = this.#file;
    if (this.#sorted && this.#changesSeen === changesByOthers) return this.#sorted;
    hash.commit();
    this.#changesSeen = this.#file.changesByOthers;
    const keys = this.#file.read(allKeysIn);
    // If `compare` throws, the next use has to start again.
    this.#sorted = undefined;
    return (this.#sorted = new SortedKeys(this.#compare, keys));
  }
}
