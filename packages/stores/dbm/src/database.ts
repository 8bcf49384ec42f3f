import { type Packed, totalsIn } from '@perltie/shared/internal';
import { ByteOrder } from './cursor/byte-order';
import { ComparedOrder } from './cursor/compared-order';
import { Cursor } from './cursor/cursor';
import type { Order } from './cursor/order';
import { StoringOrder } from './cursor/storing-order';
import { DbmFile } from './dbm-file';
import type { Kind, Opening } from './types';

/** A tie's pairs as they are stored, after the filters. Each key must be as `spell` gives it. */
export class Database {
  readonly file: DbmFile;
  readonly cursor: Cursor;
  readonly #order: Order;

  constructor(owner: string, opening: Opening, { isBtree, compare, duplicates = false }: Kind) {
    const file = (this.file = new DbmFile(owner, opening, duplicates));
    if (compare) this.#order = new ComparedOrder(file, compare);
    else this.#order = isBtree ? new ByteOrder(file) : new StoringOrder(file);
    this.cursor = new Cursor(file, this.#order);
  }

  spell(key: string): string {
    return this.#order.spell?.(key, this.cursor.key) ?? key;
  }

  /** The key's first value. */
  get(key: string): Packed | undefined {
    if (key !== this.cursor.key || !this.cursor.isFresh) return this.file.hash.first(key);
    // A loop over `each` fetches the key that it has just been given, and whose values it has most likely read ahead.
    const { values } = this.cursor;
    return Array.isArray(values) ? values[0] : values;
  }

  /** Stores a value, or in a file with duplicates adds one. */
  put(key: string, value: Packed): void {
    const hash = this.file.writableHash;
    this.#order.noteStored?.(key);
    if (this.file.duplicates) hash.add(key, value);
    else hash.set(key, value);
  }

  delete(key: string): void {
    const hash = this.file.writableHash;
    this.#order.noteDeleted?.(key);
    this.cursor.noteDeleted(key);
    hash.delete(key);
  }

  /** Replaces the value at the cursor, or with no `value` deletes it. It gives false if that is gone already. */
  changeAtCursor(value?: Packed): boolean {
    const hash = this.file.writableHash;
    if (this.cursor.value === undefined) return false;
    const key = this.cursor.key!;
    const values = this.cursor.splice(value);
    if (values.length === 0) this.delete(key);
    else hash.set(key, values.length === 1 ? values[0] : values);
    return true;
  }

  clear(): void {
    const hash = this.file.writableHash;
    this.#order.noteCleared?.();
    this.cursor.noteDeleted();
    hash.clear();
  }

  /** The number of pairs. */
  count(): number {
    this.file.hash.commit();
    return this.file.read(totalsIn).values;
  }
}
