import { fileURLToPath } from 'node:url';
import { nameOf, PerltieError } from '@perltie/core';
import { checkArgument, checkOptions, flag } from '@perltie/options';
import * as z from 'zod';
import { fileMode } from './cache-options';
import { FileVolume } from './lmdb/file-volume';
import { StoredHash } from './stored-hash';

/** The options of `DBFile`. */
export interface DBFileOptions {
  /** Refuse every write, and do not make the file if it is missing. */
  readonly?: boolean | 0 | 1;
  /** The permissions of a new file, less the umask. The default is 0o600. */
  mode?: number;
  /** Have each write on the disk before it returns, so that a power cut loses none. */
  durable?: boolean | 0 | 1;
}

const filePath = z
  .union([
    z.string().regex(/^[^\0]+$/),
    z
      .instanceof(URL)
      .refine((url) => url.protocol === 'file:')
      .transform((url) => fileURLToPath(url)),
  ])
  .describe('the name of a file');

const OPTIONS = { readonly: flag.default(false), mode: fileMode, durable: flag.default(false) };

/** A hash in a file, which any number of processes may have open: the role of Perl's DB_File. */
export class DBFile<V = unknown> extends StoredHash<V> {
  readonly #volume: FileVolume;
  readonly #readonly: boolean;

  constructor(path: string | URL, options?: DBFileOptions) {
    const checkedPath = checkArgument(new.target.name, 'path', filePath, path);
    const settings = checkOptions(new.target.name, OPTIONS, options);
    const volume = new FileVolume(checkedPath, { ...settings, umask: true });
    super(volume, '');
    this.#volume = volume;
    this.#readonly = settings.readonly;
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

  /** Returns when all that has been written is on the disk. */
  sync(): void {
    this.#volume.sync();
  }

  #checkWritable(): void {
    if (this.#readonly) throw new PerltieError('ERR_READ_ONLY', `${nameOf(this)}: the hash was tied with readonly`);
  }
}
