import { loadPeer } from '@perltie/kit';
import type * as Lmdb from 'lmdb';
import { hasCode } from './errors';

export type Environment = Lmdb.RootDatabase<Buffer, string>;

type Options = Lmdb.RootDatabaseOptionsWithPath;
type EnvironmentClass = { new (name: null, options: Options): Environment; prototype: Environment };

const ATTEMPTS = 100;

let loaded: typeof Lmdb | undefined;

export function lmdb(): typeof Lmdb {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an optional peer, loaded synchronously on first use
  return (loaded ??= loadPeer('perltie/shared', 'lmdb', () => require('lmdb') as typeof Lmdb));
}

/**
 * Opens an LMDB file. The last process to close a file destroys its mutexes, and one that was waiting to open it just
 * then finds them unusable. It has to close the file and start again, which `lmdb.open` gives no way to do.
 */
export function openEnvironment(given: Options): Environment {
  // Only the root closes the file. `lmdb.open` would mark it so itself.
  const options = { isRoot: true, noSubdir: true, encoding: 'binary', overlappingSync: false, ...given } as const;
  for (let attempt = 1; ; attempt++) {
    const Class = lmdb().openAsClass({ ...options }) as unknown as EnvironmentClass;
    const probe = Object.assign(Object.create(Class.prototype) as Environment, options);
    try {
      // A read reports a dead mutex as an error, where the constructor would print to stderr.
      probe.useReadTransaction().done();
      return new Class(null, options);
    } catch (error) {
      void probe.close();
      if (attempt === ATTEMPTS || !hasCode(error, 'EINVAL')) throw error;
      pause(attempt);
    }
  }
}

/** Sleeps for a random time, so that processes which collided do not collide again. */
export function pause(atMostMs: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * atMostMs);
}
