import type { RangeOptions, Transaction } from 'lmdb';
import { type Environment, lmdb } from './environment';
import { fileError } from './errors';

type Reader = Transaction & { abort(): void };
type WithAddon = { nativeAddon: { Txn: new (native: unknown, flags: number) => Reader } };

const READ_ONLY = 0x20000;

/** The records of one commit, which stay as they are until `close`. */
export class Snapshot {
  readonly #path: string;
  readonly #environment: Environment;
  readonly #reader: Reader;
  readonly #open: Set<Snapshot>;

  /** It is in `open` until it is closed. */
  constructor(path: string, environment: Environment, open: Set<Snapshot>) {
    const { Txn } = (lmdb() as unknown as WithAddon).nativeAddon;
    this.#path = path;
    this.#environment = environment;
    this.#reader = new Txn((environment as unknown as { env: unknown }).env, READ_ONLY);
    this.#open = open.add(this);
  }

  range(options: RangeOptions): { key: string; value: Buffer }[] {
    if (!this.#open.has(this)) throw fileError('ERR_CLOSED', this.#path, 'was removed or replaced during the loop');
    return [...this.#environment.getRange({ ...options, transaction: this.#reader })];
  }

  close(): void {
    if (this.#open.delete(this)) this.#reader.abort();
  }
}
