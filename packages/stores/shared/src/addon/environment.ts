import type * as Lmdb from 'lmdb';
import { lackOf, lmdb, type NativeEnvironment, type Reader } from './load';
import { fileError, hasCode } from '../system/errors';
import { lockOf, statsOf } from '../system/file-system';
import { keepFromChildren } from './inheritance';
import { lookForTerminationIn } from './termination';
import { elapsed, pause } from '../system/threads';

export type Environment = Lmdb.RootDatabase<Buffer, string> & {
  readonly env: NativeEnvironment;
  /** The native handle of the file's one database. */
  readonly db: object;
  /** Memory that all threads which have the file open share. The first to ask for a key says what it holds. */
  getUserSharedBuffer(key: string, initial: ArrayBuffer): ArrayBuffer;
};

type Options = Lmdb.RootDatabaseOptionsWithPath & { path: string; maxFreeSpaceToRetain?: number };
type EnvironmentClass = { new (name: null, options: Options): Environment; prototype: Environment };

const PATIENCE_SECONDS = 2;
const ATTEMPTS = 100;
const READ_ONLY = 0x20000;

/** The buffer in which lmdb lends values. It sets `length` to that of each. */
export interface Lent extends Buffer {
  length: number;
  maxLength: number;
  isGlobal?: boolean;
}

/** Puts a key's bytes in one of lmdb's buffers, and gives their end. */
export function writeKey(key: string, target: Buffer, start: number): number {
  // On a RangeError, lmdb takes a new buffer.
  if (start + key.length > target.length) throw new RangeError('The key does not fit');
  for (let index = 0; index < key.length; index++) target[start + index] = key.charCodeAt(index);
  return start + key.length;
}

/** A key is a string with one character for each byte, and a value is lent as it lies in lmdb's buffer. */
const BYTES = {
  encoding: 'binary',
  keyEncoder: {
    writeKey: writeKey as (key: unknown, target: Buffer, start: number) => number,
    readKey: (source: Buffer, start: number, end: number) => source.toString('latin1', start, end),
    // Without this, lmdb takes any encoder's keys for Buffers.
    enableNullTermination() {},
  },
} as const;

/**
 * Opens an LMDB file. If another thread has it open, lmdb shares that thread's locks, even if their file has since been
 * replaced. That thread lets go of them when it next uses the store.
 */
export function openEnvironment(options: Options): Environment {
  for (const deadline = elapsed() + PATIENCE_SECONDS * 1000; elapsed() < deadline; pause(20)) {
    const lock = statsOf(lockOf(options.path))?.ino;
    const environment = openWithLiveMutexes(options);
    const first = firstLockOf(environment, lock ?? 0n);
    if (lock === undefined || lock === first) return environment;
    void environment.close();
  }
  const fault = `has been open for ${PATIENCE_SECONDS} s in another thread of this process, under locks that are gone`;
  throw fileError('ERR_STORE_LOCKED', options.path, fault);
}

/** The inode of the lock file with which this process first opened the file, or 0 if it had none. */
function firstLockOf(environment: Environment, inode: bigint): bigint {
  return new BigUint64Array(environment.getUserSharedBuffer('lock', BigUint64Array.of(inode).buffer))[0];
}

/**
 * The last process to close a file destroys its mutexes, and one that was waiting to open it just then finds them
 * unusable. It has to close the file and start again, which `lmdb.open` gives no way to do.
 */
function openWithLiveMutexes(given: Options): Environment {
  // Only the root closes the file. `lmdb.open` would mark it so itself.
  const options = { isRoot: true, noSubdir: true, overlappingSync: false, ...BYTES, ...given };
  for (let attempt = 1; ; attempt++) {
    const Class = lmdb().openAsClass({ ...options }) as unknown as EnvironmentClass;
    keepFromChildren(given.path);
    const probe = Object.assign(Object.create(Class.prototype) as Environment, options);
    try {
      // A read reports a dead mutex as an error, where the constructor would print to stderr.
      probe.useReadTransaction().done();
      return construct(Class, options);
    } catch (error) {
      void probe.close();
      if (attempt === ATTEMPTS || !hasCode(error, 'EINVAL')) throw error;
      pause(attempt);
    }
  }
}

/** A reader of the latest commit. Unlike lmdb's own, it is shared with nobody and needs no timer. */
export function newReader({ env }: Environment): Reader {
  return lookForTerminationIn(new (lmdb().nativeAddon.Txn)(env, READ_ONLY));
}

/** Lets go of a reader's commit, until the reader is next used. */
export function rest(reader: Reader): void {
  lmdb().nativeAddon.resetTxn(reader.address);
}

/** The bytes of a record, which are lent until the next call. During a write, lmdb reads from that and ignores `by`. */
export function lend(environment: Environment, key: string, by: { transaction: Lmdb.Transaction }): Buffer | undefined {
  // @ts-expect-error -- lmdb's types leave out the options, which it takes as `get` does
  const bytes = environment.getBinaryFast(key, by) as Lent | undefined;
  // A large value is not in lmdb's global buffer but a window on the file, which would not outlast the commit.
  return !bytes || bytes.isGlobal ? bytes : Buffer.from(bytes);
}

/** Takes back the write that is under way, if there is one. */
export function abortWrites({ env }: Environment): void {
  while (isWriting(env)) env.abortTxn();
}

function isWriting(env: NativeEnvironment): boolean {
  try {
    env.getWriteTxnId();
    return true;
  } catch {
    return false;
  }
}

function construct(Class: EnvironmentClass, options: Options): Environment {
  // The constructor would wait for the writer's lock, though it only reads. So it gets a method that takes none.
  class Opening extends Class {
    override transactionSync<R>(body: () => R): R {
      return body();
    }
  }
  const environment = Object.setPrototypeOf(new Opening(null, options), Class.prototype) as Environment;
  if (!environment.env) throw lackOf('env on a database');
  lookForTerminationIn(environment.env);
  // With a decoder that is said to copy, a range does not make a Buffer for each value.
  Object.assign(environment, { decoder: { decode: (bytes: Buffer) => bytes }, decoderCopies: true });
  // lmdb keeps every database that was ever opened, closed ones too.
  const { allDbs } = lmdb();
  for (const [name, database] of allDbs) if (database === environment) allDbs.delete(name);
  return environment;
}
