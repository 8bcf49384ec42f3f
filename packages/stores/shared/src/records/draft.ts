import {
  copyOf,
  type KeyedRecord,
  type Range,
  type ReadableRecords,
  type Records,
  visitEach,
  type Visitor,
} from './records';
import { SortedKeys } from './sorted-keys';

const byUnits = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0);

/** Changes to some records, which are kept in memory until they are applied. With no base, it is a store in memory. */
export class Draft implements Records {
  readonly #base: ReadableRecords | undefined;
  readonly #put = new Map<string, Buffer>();
  /** The keys of the base that were deleted. */
  readonly #deleted = new Set<string>();
  /** The keys that were put, once a range has needed them in order. */
  #sorted: SortedKeys | undefined;

  constructor(base?: ReadableRecords) {
    this.#base = base;
  }

  get(key: string): Buffer | undefined {
    return this.#put.get(key) ?? (this.#deleted.has(key) ? undefined : this.#base?.get(key));
  }

  *range({ limit = Infinity, ...range }: Range): Generator<KeyedRecord> {
    let count = 0;
    for (const record of this.#merged(range)) {
      yield record;
      if (++count === limit) return;
    }
  }

  visit(range: Range, visitor: Visitor): void {
    visitEach(this.#merged(range), visitor);
  }

  count(range: Range): number {
    return [...this.range(range)].length;
  }

  put(key: string, value: Buffer): void {
    this.#put.set(key, value);
    this.#sorted?.add(key);
  }

  delete(key: string): void {
    if (this.#put.delete(key)) this.#sorted?.delete(key);
    if (this.#base) this.#deleted.add(key);
  }

  deleteRange(range: Range): void {
    for (const { key } of this.range(range)) this.delete(key);
  }

  applyTo(records: Records): void {
    for (const key of this.#deleted) records.delete(key);
    for (const [key, value] of this.#put) records.put(key, value);
  }

  *#merged(range: Range): Generator<KeyedRecord> {
    const { reverse = false } = range;
    const sorted = (this.#sorted ??= new SortedKeys(byUnits, this.#put.keys()));
    let next = sorted.nearest(range.start, reverse, true);
    const isNextBefore = (key: string) => next !== undefined && (reverse ? next > key : next < key);
    const takeNext = () => {
      const key = next!;
      next = sorted.nearest(key, reverse);
      return { key, value: this.#put.get(key)! };
    };
    for (const { key, value: lent } of this.#base?.range(range) ?? []) {
      // The caller may read other records before it gets to this one.
      const value = isNextBefore(key) ? copyOf(lent) : lent;
      while (isNextBefore(key)) yield takeNext();
      if (!this.#put.has(key) && !this.#deleted.has(key)) yield { key, value };
    }
    while (isNextBefore(range.end)) yield takeNext();
  }
}
