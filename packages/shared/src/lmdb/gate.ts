import { statSync } from 'node:fs';
import { type Environment, lmdb, openEnvironment, pause } from './environment';
import { ensureFile, lockOf, type Permissions, removeFiles } from './files';

const MDB_INVALID = -30793;
const ATTEMPTS = 10;

export function gateOf(path: string): string {
  return `${path}-gate`;
}

/**
 * The lock under which a store is written, opened, made or removed. LMDB's own covers only writing, and the `lmdb`
 * package (3.5) sets the shared transaction number whenever it opens a file: if another process commits at that moment
 * the number goes back, and the next write damages the file. A gate is an LMDB file in which nothing is ever committed,
 * used for its writer's mutex, which the system frees when the holder dies.
 */
export class Gate {
  readonly #path: string;
  readonly #environment: Environment;
  /** The lock file as it was before it was opened. */
  readonly #inode: bigint | undefined;

  constructor(storePath: string, permissions: Permissions) {
    this.#path = gateOf(storePath);
    ensureFile(lockOf(this.#path), 4096, permissions);
    this.#inode = this.#inodeNow();
    this.#environment = this.#open(permissions);
  }

  hold<R>(body: () => R): R {
    let result!: R;
    this.#environment.transactionSync(() => {
      result = body();
      return lmdb().ABORT;
    });
    return result;
  }

  /** False if the gate was removed with its store, so that holding it keeps nobody out. */
  isCurrent(): boolean {
    return this.#inode !== undefined && this.#inode === this.#inodeNow();
  }

  /** Call it while holding the gate. */
  remove(): void {
    removeFiles(this.#path, lockOf(this.#path));
  }

  close(): void {
    void this.#environment.close();
  }

  #inodeNow(): bigint | undefined {
    return statSync(lockOf(this.#path), { bigint: true, throwIfNoEntry: false })?.ino;
  }

  #open(permissions: Permissions): Environment {
    const options = { path: this.#path, noSync: true, maxReaders: 1, permissionsMode: permissions.mode };
    for (let attempt = 1; ; attempt++) {
      ensureFile(this.#path, 0, permissions);
      try {
        return openEnvironment(options);
      } catch (error) {
        if (attempt === ATTEMPTS || (error as { code: unknown }).code !== MDB_INVALID) throw error;
        // Another process may be writing the file's header. If it stays bad, a crash or a full disk left it so.
        if (attempt === ATTEMPTS / 2) removeFiles(this.#path);
        pause(10);
      }
    }
  }
}
