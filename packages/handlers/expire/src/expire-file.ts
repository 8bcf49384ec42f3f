import { nameOf, PerltieError } from '@perltie/core';
import {
  Beneath,
  checkOptions,
  ExpiringHash,
  layering,
  type Layering,
  type Lease,
  leaseOf,
  textKey,
} from '@perltie/kit';

/** Differs after any write, replacement or removal. For a file that cannot be seen, it is the reason. */
type FileState = [modified: number, changed: number, size: number, inode: number] | [code: string];

interface FileLease<V> extends Lease<V> {
  /** The state of the file when the value was stored. */
  file: FileState;
}

/** Not an import, so that Expire, in the same package, can be bundled for a browser. */
let files: typeof import('node:fs') | undefined;

/** Perl's Memoize::ExpireFile: each key names a file, and its entry expires when that file changes. */
export class ExpireFile<V = unknown> extends ExpiringHash<V> {
  constructor(options?: Layering) {
    super(Beneath.named(new.target.name, checkOptions(new.target.name, layering, options)));
  }

  protected lease(path: string, value: V): Lease<V> {
    return Object.assign(leaseOf(value, null, null), { file: this.#stateOf(path) });
  }

  protected override isLive(path: string, lease: Lease<V>): boolean {
    const { file } = lease as Partial<FileLease<V>>;
    return this.#stateOf(path).every((part, index) => part === file?.[index]);
  }

  #stateOf(key: string): FileState {
    const path = textKey(this, key);
    files ??= (globalThis.process as Partial<NodeJS.Process> | undefined)?.getBuiltinModule?.('node:fs');
    if (!files)
      throw new PerltieError('ERR_NOT_SUPPORTED', `${nameOf(this)} needs the file system of Node 20.16 or later`);
    try {
      const stats = files.statSync(path, { throwIfNoEntry: false });
      return stats ? [stats.mtimeMs, stats.ctimeMs, stats.size, stats.ino] : ['ENOENT'];
    } catch (error) {
      return [String((error as NodeJS.ErrnoException).code)];
    }
  }
}
