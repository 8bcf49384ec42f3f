import { closeSync, fstatSync, openSync, statSync } from 'node:fs';
import { type Environment, lmdb, openEnvironment, pause } from './environment';
import { hasCode } from './errors';
import { ensureFile, LOCK_BYTES, lockOf, type Permissions, removeFiles } from './files';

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
  /** The gate's two files, as they were before LMDB opened them. Closing a descriptor of the second would unlock it. */
  readonly #descriptor: number;
  readonly #inode: bigint | undefined;

  constructor(storePath: string, permissions: Permissions) {
    this.#path = gateOf(storePath);
    ensureFile(this.#path, 0, permissions);
    this.#descriptor = openSync(this.#path, 'a', permissions.mode);
    try {
      ensureFile(lockOf(this.#path), LOCK_BYTES, permissions);
      this.#inode = this.#inodeNow();
      this.#environment = this.#open(permissions);
    } catch (error) {
      closeSync(this.#descriptor);
      throw error;
    }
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
    // An inode's number is soon used again, so it only settles the case of a remover that died between the two files.
    return fstatSync(this.#descriptor).nlink > 0 && this.#inode !== undefined && this.#inode === this.#inodeNow();
  }

  /** Call it while holding the gate. */
  remove(): void {
    removeFiles(lockOf(this.#path), this.#path);
  }

  close(): void {
    void this.#environment.close();
    closeSync(this.#descriptor);
  }

  #inodeNow(): bigint | undefined {
    return statSync(lockOf(this.#path), { bigint: true, throwIfNoEntry: false })?.ino;
  }

  #open(permissions: Permissions): Environment {
    const options = { path: this.#path, noSync: true, permissionsMode: permissions.mode };
    for (let attempt = 1; ; attempt++) {
      try {
        return openEnvironment(options);
      } catch (error) {
        // ENOENT: the store was removed just now.
        const mayPass = hasCode(error, 'ENOENT') || (error as { code: unknown }).code === MDB_INVALID;
        if (!mayPass || attempt === ATTEMPTS) throw error;
        // Another process may be writing the file's header. If it stays bad, a crash or a full disk left it so.
        if (attempt === ATTEMPTS / 2) {
          removeFiles(this.#path);
          ensureFile(this.#path, 0, permissions);
        }
        pause(10);
      }
    }
  }
}
