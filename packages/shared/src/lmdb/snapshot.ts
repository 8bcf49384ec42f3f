import type { RangeOptions } from 'lmdb';
import type { Reader } from './addon';
import { type Environment, lend, newReader } from './environment';

/** The records of one commit, which stay as they are until `close`. */
export class Snapshot {
  readonly #environment: Environment;
  readonly #byReader: { transaction: Reader };
  readonly #open: Set<Snapshot>;

  /** It is in `open` until it is closed. */
  constructor(environment: Environment, open: Set<Snapshot>) {
    this.#environment = environment;
    this.#byReader = { transaction: newReader(environment) };
    this.#open = open.add(this);
  }

  /** A record that must be there. Its bytes are lent until the next read of any file. */
  get(key: string): Buffer {
    if (this.#environment.env.writeTxn) return this.range({ start: key, limit: 1 })[0].value;
    return lend(this.#environment, key, this.#byReader)!;
  }

  range(options: RangeOptions): { key: string; value: Buffer }[] {
    return [...this.#environment.getRange({ ...options, ...this.#byReader })];
  }

  close(): void {
    if (this.#open.delete(this)) this.#byReader.transaction.abort();
  }
}
