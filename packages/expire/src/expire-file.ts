import { nameOf, PerltieError } from '@perltie/core';
import { ExpiringHash, type Layering, type Lease, leaseOf, textKey, underlay } from '@perltie/kit';
import { checkOptions, layering } from '@perltie/options';

interface FileLease<V> extends Lease<V> {
  /** The state of the file when the value was stored. */
  file: string;
}

/** Perl's Memoize::ExpireFile: each key names a file, and its entry expires when that file changes. */
export class ExpireFile<V = unknown> extends ExpiringHash<V> {
  constructor(options?: Layering) {
    super(underlay(new.target.name, checkOptions(new.target.name, layering, options)));
  }

  override SCALAR(): number {
    return this.KEYS().length;
  }

  protected lease(path: string, value: V): Lease<V> {
    const lease: FileLease<V> = { ...leaseOf(value, null, null), file: this.#stateOf(path) };
    return lease;
  }

  protected override isLive(path: string, lease: Lease<V>): boolean {
    return (lease as FileLease<V>).file === this.#stateOf(path);
  }

  /** Text that differs after any write, replacement or removal. A file that cannot be seen has a state too. */
  #stateOf(key: string): string {
    const path = textKey(this, key);
    // Not an import, so that Expire, in the same package, can be bundled for a browser.
    const files = (globalThis.process as Partial<NodeJS.Process> | undefined)?.getBuiltinModule?.('node:fs');
    if (!files)
      throw new PerltieError('ERR_NOT_SUPPORTED', `${nameOf(this)} needs the file system of Node 20.16 or later`);
    try {
      const stats = files.statSync(path, { bigint: true, throwIfNoEntry: false });
      return stats ? `${stats.mtimeNs} ${stats.ctimeNs} ${stats.size} ${stats.ino}` : 'ENOENT';
    } catch (error) {
      return String((error as NodeJS.ErrnoException).code);
    }
  }
}
