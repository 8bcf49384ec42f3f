import type { Batch, Listed, ReadableRecords } from '@perltie/shared/internal';
import type { DbmFile } from '../dbm-file';

/** Lists the file's keys that follow `last`, or else those from where the scan began. */
type List = (records: ReadableRecords, last: Listed | undefined, batch: Batch) => Listed[];

/** A seek is often followed by only a step or two, so batches start small and grow. */
const BATCH = { first: 2, growth: 4, most: 256 };
/** Rather than step over more deleted keys than this, a scan has them committed. */
const MOST_SKIPPED = 8;

/** A pass over the file's keys in one direction, which reads ahead. It leaves out the keys that the buffer has deleted. */
export class Scan {
  readonly backward: boolean;
  /** The latest key that was passed, which may be one that is only in the buffer. */
  last: Listed | undefined;
  readonly #file: DbmFile;
  readonly #list: List;
  #batch: Listed[] = [];
  #index = 0;
  #size = BATCH.first;
  #isExhausted = false;
  #epoch: number;

  constructor(file: DbmFile, backward: boolean, list: List, last?: Listed) {
    this.backward = backward;
    this.last = last;
    this.#file = file;
    this.#list = list;
    this.#epoch = file.epoch;
  }

  /** The file's next key. */
  peek(): Listed | undefined {
    const { hash } = this.#file;
    if (hash.isCleared) return undefined;
    for (let skipped = 0; ; skipped++, this.#index++) {
      if (skipped === MOST_SKIPPED) hash.commit();
      if (this.#epoch !== this.#file.epoch) this.#startAgain();
      if (this.#index === this.#batch.length && !this.#readAhead()) return undefined;
      const entry = this.#batch[this.#index];
      if (hash.deleted.size === 0 || !hash.deleted.has(entry.key)) return entry;
    }
  }

  /** Moves on to a key, which is the one that `peek` gave or comes before that. */
  pass(entry: Listed): Listed {
    if (this.#batch[this.#index] === entry) this.#index++;
    return (this.last = entry);
  }

  #startAgain(): void {
    this.#epoch = this.#file.epoch;
    this.#batch = [];
    this.#index = 0;
    this.#size = BATCH.first;
    this.#isExhausted = false;
  }

  #readAhead(): boolean {
    if (this.#isExhausted) return false;
    const last = this.#batch.at(-1) ?? this.last;
    const batch = { backward: this.backward, size: this.#size };
    this.#batch = this.#file.read((records) => this.#list(records, last, batch));
    this.#index = 0;
    this.#size = Math.min(this.#size * BATCH.growth, BATCH.most);
    this.#isExhausted = this.#batch.length === 0;
    return !this.#isExhausted;
  }
}
