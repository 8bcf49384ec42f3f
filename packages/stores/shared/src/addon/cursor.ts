// lmdb's `getRange` makes a native cursor and a dozen objects each time, which takes five times as long as the seek. This
// keeps one cursor, and calls the functions that `getRange` does.
import { FORMAT_KEY, type Range, type Visitor } from '../records/records';
import { type Environment, type Lent, lend, writeKey } from './environment';
import { lmdb, type NativeCursor, type Reader } from './load';

const WITH_VALUES = 0x100;
const REVERSE = 0x400;
const RENEW = 0x2000;

/** Where the addon leaves a record in its buffer for keys. The value itself goes in its buffer for values, if it fits. */
const FOUND = { valueSize: 0, isElsewhere: 4, key: 32 };

/** The buffer through which the addon takes and gives keys. There is one for all files. */
let keys: Buffer | undefined;

/** A cursor on the latest commit, for use outside transactions. */
export class Cursor {
  readonly #environment: Environment;
  readonly #native: NativeCursor;

  constructor(environment: Environment, reader: Reader) {
    this.#environment = environment;
    this.#native = new (lmdb().nativeAddon.Cursor)(environment.db, reader.address);
    keys ??= keyBufferOf(environment, reader);
  }

  /** The addon renews a cursor on the file's newest reader, so `by` has to be that one. */
  visit({ start, end, reverse = false }: Range, by: { transaction: Reader }, visitor: Visitor): void {
    const { position, iterate } = lmdb().nativeAddon;
    const { address } = this.#native;
    const found = keys!;
    let values = this.#valueBuffer(by);
    let size = position(address, WITH_VALUES | RENEW | (reverse ? REVERSE : 0), 0, writeKey(start, found, 0), 0);
    for (; size > 0; size = iterate(address)) {
      const key = found.toString('latin1', FOUND.key, FOUND.key + size);
      if (reverse ? key <= end : key >= end) return;
      const valueSize = found.readUInt32LE(FOUND.valueSize);
      if (valueSize <= values.maxLength && found.readUInt32LE(FOUND.isElsewhere) === 0) {
        values.length = valueSize;
        if (!visitor(key, values)) return;
      } else {
        if (!visitor(key, lend(this.#environment, key, by)!)) return;
        values = this.#valueBuffer(by);
      }
    }
    if (size < 0) lmdb().nativeAddon.lmdbError(size);
  }

  close(): void {
    this.#native.close();
  }

  /** lmdb replaces this buffer when a value outgrows it. Any short value is lent in the one that is in use. */
  #valueBuffer(by: { transaction: Reader }): Lent {
    return lend(this.#environment, FORMAT_KEY, by) as Lent;
  }
}

/** lmdb shows this buffer only to the function that writes a key in it. */
function keyBufferOf(environment: Environment, transaction: Reader): Buffer {
  let buffer!: Buffer;
  const spy = (key: string, target: Buffer, start: number) => writeKey(key, (buffer = target), start);
  lend(Object.create(environment, { writeKey: { value: spy } }) as Environment, FORMAT_KEY, { transaction });
  return buffer;
}
