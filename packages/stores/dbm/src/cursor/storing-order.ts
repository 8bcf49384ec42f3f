import { bySerial, type Listed, serialOf, totalsIn } from '@perltie/shared/internal';
import type { DbmFile } from '../dbm-file';
import { Order } from './order';
import { Scan } from './scan';

/** A HASH's order: that in which the keys were first stored. A key gets its place when it is committed. */
export class StoringOrder extends Order {
  readonly #file: DbmFile;
  #scan: Scan | undefined;
  /** The serial at which the pass ends. Keys that are stored during a pass are left out, so that it always ends. */
  #end = 0;

  constructor(file: DbmFile) {
    super();
    this.#file = file;
  }

  step(from: Listed | undefined, backward: boolean): Listed | undefined {
    if (!from) this.#beginPass();
    if (!from || this.#scan?.last !== from || this.#scan.backward !== backward) {
      const after = (last?: Listed) => (backward ? (last?.serial ?? this.#end) - 1 : (last?.serial ?? -1) + 1);
      this.#scan = new Scan(
        this.#file,
        backward,
        (records, last, batch) => bySerial(records, after(last), batch),
        from,
      );
    }
    const next = this.#scan.peek();
    return next && next.serial < this.#end ? this.#scan.pass(next) : undefined;
  }

  /** As in Perl, a HASH finds only the key itself. */
  seek(key: string): Listed | undefined {
    if (this.#file.hash.first(key) === undefined) return undefined;
    this.#beginPass();
    const serial = this.#file.read((records) => serialOf(records, key));
    return serial === undefined ? undefined : { key, serial, values: undefined };
  }

  #beginPass(): void {
    const { hash } = this.#file;
    if (hash.storedCount > 0) hash.commit();
    this.#end = this.#file.read(totalsIn).nextSerial;
  }
}
