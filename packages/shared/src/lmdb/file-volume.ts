import { dirname, resolve } from 'node:path';
import type { Compare } from '../key-order';
import type { EncodedPair, Table, Volume } from '../store';
import { backUp } from './backup';
import { CacheTable } from './cache-table';
import { explain, fileError } from './errors';
import { FileTable } from './file-table';
import { flush } from './files';
import { ALL_TOTALS, parseRecord, type Totals } from './layout';
import type { Access } from './opening';
import type { RecordAccess, Records } from './records';
import { pairsIn } from './scan';
import type { Snapshot } from './snapshot';
import { StoreFile } from './store-file';

/** Closes the file of a hash that was dropped without `untie`. */
const dropped = new FinalizationRegistry<StoreFile>((file) => file.close());

/** One user's hold on a file. Whatever goes wrong beneath it comes out as an error that names the file. */
export class FileVolume implements Volume, RecordAccess {
  readonly #path: string;
  readonly #isCache: boolean;
  #file: StoreFile | undefined;

  constructor(path: string, access: Access) {
    this.#path = resolve(path);
    this.#isCache = access.isCache;
    try {
      this.#file = new StoreFile(this.#path, access);
      dropped.register(this, this.#file, this);
    } catch (error) {
      throw explain(this.#path, error);
    }
  }

  table(namespace: string): Table {
    return this.#isCache ? new CacheTable(this, namespace) : new FileTable(this, namespace);
  }

  namespaces(): string[] {
    return this.read((records) =>
      Array.from(records.range(ALL_TOTALS), ({ value }) => parseRecord<Totals>(value).namespace),
    );
  }

  remove(): void {
    this.#use((file) => file.remove());
  }

  close(): void {
    dropped.unregister(this);
    this.#file?.close();
    this.#file = undefined;
  }

  read<R>(body: (records: Records) => R): R {
    return this.#use((file) => file.read(body));
  }

  find<R>(body: (records: Records) => R | undefined): R | undefined {
    return this.#use((file) => file.find(body));
  }

  write<R>(body: (records: Records) => R): R {
    return this.#use((file) => file.write(body));
  }

  /** Runs the user's code as one transaction. What that code throws comes out as it is. */
  transaction<R>(body: () => R): R {
    const file = this.#use((open) => open);
    let isBodyAtFault = false;
    try {
      return file.transaction(() => {
        isBodyAtFault = true;
        const result = body();
        isBodyAtFault = false;
        return result;
      });
    } catch (error) {
      throw isBodyAtFault ? error : explain(this.#path, error);
    }
  }

  /** The entries of a namespace in which none expires, from one commit. */
  *snapshot(namespace: string, compare?: Compare): Generator<EncodedPair, void, undefined> {
    const connection = this.#use((file) => file.current(true));
    const snapshot = this.#use(() => connection.database.snapshot());
    const read = <R>(body: (records: Snapshot) => R) =>
      this.#use((file) => {
        if (file.current(false) === connection) return body(snapshot);
        throw fileError(
          'ERR_STORE_FAILED',
          this.#path,
          'or its locks were removed, moved or replaced during a snapshot',
        );
      });
    try {
      yield* pairsIn(read, namespace, compare);
    } finally {
      snapshot.close();
    }
  }

  backup(target: string): void {
    this.#use((file) => backUp(file, resolve(target)));
  }

  sync(): void {
    this.#use(({ path }) => [path, dirname(path)].forEach(flush));
  }

  #use<R>(body: (file: StoreFile) => R): R {
    if (!this.#file) throw fileError('ERR_CLOSED', this.#path, 'was closed when the hash was untied');
    try {
      return body(this.#file);
    } catch (error) {
      throw explain(this.#path, error);
    }
  }
}
