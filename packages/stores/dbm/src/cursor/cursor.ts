import type { Listed, Packed, Values } from '@perltie/shared/internal';
import type { DbmFile } from '../dbm-file';
import type { Order } from './order';

/**
 * A place among a tie's pairs. As in Perl, there is one, which `seq`, `each` and `keys` all move. A move that fails gives
 * false, and leaves it where it was.
 */
export class Cursor {
  readonly #file: DbmFile;
  readonly #order: Order;
  #entry: Listed | undefined;
  /** The file's epoch when the entry's values were read. */
  #epoch = 0;
  /** Which of the key's values it is on. */
  #index = 0;
  /** Whether its pair was deleted from among duplicates. It is then just before the value that now has its index. */
  #isBetween = false;

  constructor(file: DbmFile, order: Order) {
    this.#file = file;
    this.#order = order;
  }

  /** The key, or `undefined` until the first move. */
  get key(): string | undefined {
    return this.#entry?.key;
  }

  /** Whether it holds values that were read since the last commit, in this stretch of work. */
  get isFresh(): boolean {
    return this.#entry?.values !== undefined && this.#epoch === this.#file.epoch;
  }

  /** The value, unless it has been deleted. */
  get value(): Packed | undefined {
    if (this.#isBetween) return undefined;
    const values = this.values;
    return Array.isArray(values) ? values[this.#index] : this.#index === 0 ? values : undefined;
  }

  /** All the values of the key. */
  get values(): Values | undefined {
    const entry = this.#entry!;
    const { hash, epoch } = this.#file;
    if (hash.isChanged(entry.key)) return hash.all(entry.key);
    if (!this.isFresh) entry.values = hash.all(entry.key);
    this.#epoch = epoch;
    return entry.values;
  }

  /** Goes to the first pair, or to the last. */
  start(backward: boolean): boolean {
    return this.#land(this.#order.step(undefined, backward), backward);
  }

  seek(key: string): boolean {
    return this.#land(this.#order.seek(key), false);
  }

  /** Goes to the next pair, or to the one before. */
  step(backward: boolean): boolean {
    if (this.#entry && this.#file.duplicates) {
      const index = backward ? this.#index - 1 : this.#index + (this.#isBetween ? 0 : 1);
      if (index >= 0 && index < this.#count()) return this.#moveTo(index);
    }
    return this.#land(this.#order.step(this.#entry, backward), backward);
  }

  /** Gives the key's values with the one at the cursor replaced, or with no `value`, taken out. */
  splice(value?: Packed): Packed[] {
    const values = this.values!;
    const list = Array.isArray(values) ? values : [values];
    if (value !== undefined) list[this.#index] = value;
    else {
      list.splice(this.#index, 1);
      this.#isBetween = this.#file.duplicates;
    }
    return list;
  }

  /** Call it when a key is deleted, or with no key when all are. */
  noteDeleted(key?: string): void {
    if (key !== undefined && key !== this.key) return;
    this.#index = 0;
    this.#isBetween = this.#file.duplicates;
  }

  #land(entry: Listed | undefined, backward: boolean): boolean {
    if (!entry) return false;
    this.#entry = entry;
    this.#epoch = this.#file.epoch;
    return this.#moveTo(backward && this.#file.duplicates ? this.#count() - 1 : 0);
  }

  #moveTo(index: number): true {
    this.#index = index;
    this.#isBetween = false;
    return true;
  }

  #count(): number {
    const { values } = this;
    return Array.isArray(values) ? values.length : Number(values !== undefined);
  }
}
