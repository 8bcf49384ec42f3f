import type { Range } from './layout';
import type { Records } from './records';

type Entry = { key: string; value: Buffer };

/** Changes to some records, which are kept in memory until they are applied. */
export class Draft implements Records {
  readonly #base: Records;
  /** `undefined` stands for a deletion. */
  readonly #changes = new Map<string, Buffer | undefined>();
  /** The keys that were put, by their first letter. No range spans two letters, so it need look at no others. */
  readonly #putByLetter = new Map<string, Set<string>>();

  constructor(base: Records) {
    this.#base = base;
  }

  get(key: string): Buffer | undefined {
    return this.#changes.has(key) ? this.#changes.get(key) : this.#base.get(key);
  }

  *range({ start, end, limit = Infinity }: Range): Generator<Entry> {
    let count = 0;
    for (const entry of this.#merged({ start, end })) {
      yield entry;
      if (++count === limit) return;
    }
  }

  count(range: Range): number {
    return [...this.range(range)].length;
  }

  put(key: string, value: Buffer): void {
    this.#changes.set(key, value);
    this.#putBeside(key).add(key);
  }

  delete(key: string): void {
    this.#changes.set(key, undefined);
    this.#putBeside(key).delete(key);
  }

  deleteRange(range: Range): void {
    for (const { key } of this.range(range)) this.delete(key);
  }

  applyTo(records: Records): void {
    for (const [key, value] of this.#changes) {
      if (value) records.put(key, value);
      else records.delete(key);
    }
  }

  *#merged(range: Range): Generator<Entry> {
    const put = [...this.#putBeside(range.start)].filter((key) => key >= range.start && key < range.end);
    const lastFirst = put.sort().reverse();
    const nextPut = () => {
      const key = lastFirst.pop()!;
      return { key, value: this.#changes.get(key)! };
    };
    for (const entry of this.#base.range(range)) {
      while (lastFirst.length > 0 && lastFirst.at(-1)! < entry.key) yield nextPut();
      if (!this.#changes.has(entry.key)) yield entry;
    }
    while (lastFirst.length > 0) yield nextPut();
  }

  #putBeside(key: string): Set<string> {
    if (!this.#putByLetter.has(key[0])) this.#putByLetter.set(key[0], new Set());
    return this.#putByLetter.get(key[0])!;
  }
}
