import { dirname, resolve } from 'node:path';
import type { Compare } from '../key-order';
import type { EncodedPair, Table, Volume } from '../store';
import { backUp } from './backup';
import type { Access } from './connection';
import { explain, fileError } from './errors';
import { FileTable } from './file-table';
import { flush } from './files';
import { ALL_TOTALS, parseRecord, type Totals } from './layout';
import type { Records } from './records';
import { pairsIn } from './scan';
import { StoreFile } from './store-file';

/** One user's hold on a file. Whatever goes wrong beneath it comes out as an error that names the file. */
export class FileVolume implements Volume {
  readonly #path: string;
  readonly #access: Access;
  #file: StoreFile | undefined;

  constructor(path: string, access: Access) {
    this.#path = resolve(path);
    this.#access = access;
    try {
      this.#file = StoreFile.acquire(this.#path, access);
    } catch (error) {
      throw explain(this.#path, error);
    }
  }

  table(namespace: string): Table {
    return new FileTable(this, namespace);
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
    this.#file?.release();
    this.#file = undefined;
  }

  read<R>(body: (records: Records) => R): R {
    return this.#use((file) => file.read(body));
  }

  find<R>(body: (records: Records) => R | undefined): R | undefined {
    return this.#use((file) => file.find(body));
  }

  write<R>(body: (records: Records) => R): R {
    return this.#use((file) => file.write(this.#access.durable, body));
  }

  /** Runs the user's code as one transaction. What that code throws comes out as it is. */
  transaction<R>(body: () => R): R {
    // The body may untie the hash, and the file has to stay open until the transaction ends.
    const file = this.#use((open) => open.retain());
    let isBodyAtFault = false;
    try {
      return file.transaction(this.#access.durable, () => {
        isBodyAtFault = true;
        const result = body();
        isBodyAtFault = false;
        return result;
      });
    } catch (error) {
      throw isBodyAtFault ? error : explain(this.#path, error);
    } finally {
      file.release();
    }
  }

  /** The entries of a namespace in which none expires, from one commit. */
  *snapshot(namespace: string, compare?: Compare): Generator<EncodedPair, void, undefined> {
    const snapshot = this.read((records) => records.snapshot());
    try {
      yield* pairsIn((range) => this.#use(() => snapshot.range(range)), namespace, compare);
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
