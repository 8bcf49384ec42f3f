import { byBytes, byKey, type Listed } from '@perltie/shared/internal';
import type { DbmFile } from '../dbm-file';
import { Order, unread } from './order';
import { Scan } from './scan';

/** Before a pass over the whole hash, committing more keys than this is quicker than sorting them. */
const MOST_TO_SORT = 1000;

/** A BTREE's order: the file's keys, which it has sorted already, merged with those in the buffer. */
export class ByteOrder extends Order {
  readonly #file: DbmFile;
  #scan: Scan | undefined;

  constructor(file: DbmFile) {
    super();
    this.#file = file;
  }

  step(from: Listed | undefined, backward: boolean): Listed | undefined {
    const { hash } = this.#file;
    if (!from && hash.storedCount > MOST_TO_SORT) hash.commit();
    if (!from || this.#scan?.last !== from || this.#scan.backward !== backward) {
      this.#scan = new Scan(this.#file, backward, (records, last, batch) => byKey(records, last?.key, batch), from);
    }
    return this.#nearest(this.#scan, from?.key, false);
  }

  seek(key: string): Listed | undefined {
    this.#scan = new Scan(this.#file, false, (records, last, batch) => byKey(records, last?.key ?? key, batch, !last));
    return this.#nearest(this.#scan, key, true);
  }

  #nearest(scan: Scan, from: string | undefined, inclusive: boolean): Listed | undefined {
    const { hash } = this.#file;
    const filed = scan.peek();
    const stored = hash.storedCount > 0 ? hash.storedKeys.nearest(from, scan.backward, inclusive) : undefined;
    if (stored === undefined) return filed && scan.pass(filed);
    const isFiledNearer = filed && byBytes(filed.key, stored) * (scan.backward ? -1 : 1) <= 0;
    return scan.pass(isFiledNearer ? filed : unread(stored)!);
  }
}
