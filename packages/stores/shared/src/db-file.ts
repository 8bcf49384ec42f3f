import { resolve } from 'node:path';
import { nameOf, PerltieError } from '@perltie/core';
import { checkArgument, checkOptions, flag, optional } from '@perltie/kit';
import { fileMode, filePath } from './file-options';
import { backUp } from './files/backup';
import { FileVolume } from './files/file-volume';
import { snapshotOf } from './files/snapshot';
import { byBytes, type Compare, keyOrder } from './key-order';
import type { Notes } from './notes';
import type { HashTable } from './records/hash-table';
import { StoredHash } from './stored-hash';
import { unpack } from './values';

/** The options of `DBFile`. */
export interface DBFileOptions {
  /** Refuse every write, and do not make the file if it is missing. */
  readonly?: boolean | 0 | 1 | undefined;
  /** Whether to make the file if it is missing: Perl's `O_CREAT`. The default is true. */
  create?: boolean | 0 | 1 | undefined;
  /** The permissions of a new file, less the umask. The default is 0o600. */
  mode?: number | undefined;
  /** Have each write on the disk before it returns, so that a power cut loses none. */
  durable?: boolean | 0 | 1 | undefined;
  /** List the keys in the order of their bytes, or in that of a function: Perl's `$DB_BTREE`. */
  sorted?: boolean | 0 | 1 | ((a: string, b: string) => number) | undefined;
}

const OPTIONS = {
  readonly: optional(flag, false),
  mode: fileMode,
  durable: optional(flag, false),
  create: optional(flag, true),
  sorted: optional(keyOrder),
};

/** A hash in a file, which any number of processes may have open. Each write is committed before it returns. */
export class DBFile<V = unknown> extends StoredHash<V> {
  readonly #volume: FileVolume;
  readonly #readonly: boolean;
  readonly #compare: Compare | undefined;

  constructor(path: string | URL, options?: DBFileOptions) {
    const checkedPath = checkArgument(new.target.name, 'path', filePath, path);
    const { sorted, ...settings } = checkOptions(new.target.name, OPTIONS, options);
    const create = settings.create && !settings.readonly;
    const volume = new FileVolume(checkedPath, { ...settings, create, umask: true, isCache: false });
    super(volume, '', { compare: sorted });
    this.#compare = sorted;
    this.#volume = volume;
    this.#readonly = settings.readonly;
  }

  override get NOTES(): Notes | undefined {
    const notes = super.NOTES;
    return notes && this.#readonly ? { ...notes, add: () => this.#checkWritable() } : notes;
  }

  override STORE(key: string, value: V): void {
    this.#checkWritable();
    super.STORE(key, value);
  }

  override DELETE(key: string): V | undefined {
    this.#checkWritable();
    return super.DELETE(key);
  }

  override CLEAR(): void {
    this.#checkWritable();
    super.CLEAR();
  }

  override ASSIGN(pairs: readonly (readonly [string, V])[]): void {
    this.#checkWritable();
    this.transaction(() => super.ASSIGN(pairs));
  }

  /** Runs `body` while other writers wait, and returns its result. Its changes appear at once, or if it throws, never. */
  transaction<R>(body: () => R): R {
    return this.#volume.transaction(() => this.callBody(body));
  }

  /**
   * Gives each `[key, value]` as the last commit had it when the loop began, whatever is written meanwhile. It holds no
   * writer up, and keeps few entries in memory at a time. With a function for `sorted`, it also keeps the keys.
   */
  *snapshot(): Generator<[key: string, value: V], void, undefined> {
    for (const [key, values] of snapshotOf(this.#volume, this.#compare)) {
      yield [key, unpack(key, Array.isArray(values) ? values[0] : values) as V];
    }
  }

  /** Writes a copy of the last commit, which appears whole or not at all. It replaces a store, but no other file. */
  backup(path: string | URL): void {
    backUp(this.#volume, resolve(checkArgument(`${nameOf(this)}.backup`, 'path', filePath, path)));
  }

  /** Returns when all that has been written is on the disk. */
  sync(): void {
    this.#volume.sync();
  }

  protected override front(): string | undefined {
    return this.#compare === byBytes ? (this.table as HashTable).leastKey() : super.front();
  }

  #checkWritable(): void {
    if (this.#readonly) throw new PerltieError('ERR_READ_ONLY', `${nameOf(this)}: the hash was tied with readonly`);
  }
}
