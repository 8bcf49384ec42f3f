import { type BigIntStats, closeSync, constants, fstatSync, openSync, readSync, statSync, writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { abortWrites, type Environment, openEnvironment } from './environment';
import { hasCode } from '../system/errors';
import {
  createFile,
  createLockOf,
  gateOf,
  isSameFile,
  lockOf,
  type Permissions,
  placeCopy,
  removeFiles,
  statsOf,
} from '../system/file-system';
import { interruptible } from '../system/interruption';
import { beforeLocking, noteOpening, Presence } from './presence';
import { elapsed, pause, sleep, TRUST_MS } from '../system/threads';
import { Turn } from './turn';

const MDB_INVALID = -30793;
const ATTEMPTS = 10;
const ABORTABLE = 1;

/** Where three numbers are noted, in a part of the gate's first page that LMDB does not use. */
const NOTES = { usedByWorkers: 512, lockedByWorker: 520, dataInode: 528 };
const note = Buffer.alloc(8);

/**
 * The lock under which a store is written, opened, made or removed. LMDB's own covers only writing, and the `lmdb`
 * package (3.5) sets the shared transaction number whenever it opens a file: if another process commits at that moment
 * the number goes back, and the next write damages the file. A gate is an LMDB file in which nothing is ever committed,
 * used for its writer's mutex, which the system frees when the holder's process dies.
 */
export class Gate {
  /** Whether this opening made the gate's locks. */
  readonly isNew: boolean;
  readonly #storePath: string;
  readonly #path: string;
  readonly #environment: Environment;
  readonly #presence: Presence;
  readonly #turn: Turn;
  /** The gate's two files, as they were before LMDB opened them. Closing a descriptor of the second would unlock it. */
  readonly #descriptor: number;
  readonly #lock: BigIntStats | undefined;
  #takesTurns = false;
  /** When the note that calls for turns was last read. */
  #askedAt = -Infinity;

  constructor(storePath: string, permissions: Permissions) {
    this.#storePath = storePath;
    this.#path = gateOf(storePath);
    createFile(this.#path, '', permissions);
    this.#descriptor = openSync(this.#path, constants.O_RDWR | constants.O_CREAT, permissions.mode);
    try {
      this.isNew = createLockOf(this.#path, permissions);
      this.#lock = statsOf(lockOf(this.#path));
      this.#environment = this.#open(permissions);
      noteOpening();
      this.#presence = new Presence(this.#environment, () => (this.isCurrent() ? this.#open(permissions) : undefined));
      this.#turn = new Turn(storePath, permissions, this.#presence, this);
      if (!isMainThread) this.#callForTurns();
    } catch (error) {
      closeSync(this.#descriptor);
      throw error;
    }
  }

  get hasTurn(): boolean {
    return this.#turn.isTaken;
  }

  /** Runs `body` in this thread's turn, if turns are being taken. If the gate is replaced first, it gives false. */
  inTurn<R>(body: () => R): R | false {
    const abort = () => abortWrites(this.#environment);
    if (!this.#areTurnsTaken()) return interruptible(body, abort);
    const run = () => {
      this.#presence.arrive();
      return this.#turn.take() && body();
    };
    const leave = () => {
      this.#turn.giveUp();
      this.#presence.leave();
    };
    const cleanUp = () => {
      abort();
      leave();
    };
    return interruptible(run, cleanUp, leave);
  }

  /** Runs `body` while everybody else waits. Call it within `inTurn`. */
  lock<R>(body: () => R): R {
    const { env } = this.#environment;
    beforeLocking();
    if (!isMainThread) this.#writeNote(NOTES.lockedByWorker, 1n);
    env.beginTxn(ABORTABLE);
    try {
      return body();
    } finally {
      env.abortTxn();
      if (!isMainThread) this.#writeNote(NOTES.lockedByWorker, 0n);
    }
  }

  /** Notes which file the store's lock now serves, and says whether it served another. Call it within `lock`. */
  changesTo(data: BigIntStats): boolean {
    const before = this.#readNote(NOTES.dataInode);
    if (before !== data.ino) this.#writeNote(NOTES.dataInode, data.ino);
    return before !== 0n && before !== data.ino;
  }

  /** False if the gate was removed or moved, so that holding it keeps nobody out. */
  isCurrent(): boolean {
    return isSameFile(this.#lock, statsOf(lockOf(this.#path))) && fstatSync(this.#descriptor).nlink > 0;
  }

  /** Call it when the turn's holder is gone. The system frees a dead process's mutexes, but not a worker's. */
  replaceIfStuck(): void {
    if (!this.#readNote(NOTES.lockedByWorker)) return;
    // In the worker's process, lmdb would give whoever opens the same file the old mutexes. So the file is renewed too,
    // unless that would part it from its other names or from its owner.
    const data = statSync(this.#storePath, { throwIfNoEntry: false });
    const mayRenew = data?.nlink === 1 && [0, data.uid, undefined].includes(process.geteuid?.());
    if (mayRenew) placeCopy(this.#storePath, this.#storePath, data);
    this.discardLocks();
  }

  /** Removes the files that hold the mutexes, so that everybody goes on to new ones. */
  discardLocks(): void {
    removeFiles(lockOf(this.#storePath), lockOf(this.#path), this.#path);
  }

  close(): void {
    this.#presence.close();
    void this.#environment.close();
    closeSync(this.#descriptor);
  }

  #callForTurns(): void {
    if (this.#readNote(NOTES.usedByWorkers)) return;
    this.#writeNote(NOTES.usedByWorkers, 1n);
    sleep(TRUST_MS);
  }

  #areTurnsTaken(): boolean {
    const now = elapsed();
    if (this.#takesTurns || now - this.#askedAt < TRUST_MS) return this.#takesTurns;
    this.#askedAt = now;
    return (this.#takesTurns = this.#readNote(NOTES.usedByWorkers) !== 0n);
  }

  #readNote(position: number): bigint {
    readSync(this.#descriptor, note.fill(0), 0, note.length, position);
    return note.readBigUInt64LE();
  }

  #writeNote(position: number, number: bigint): void {
    note.writeBigUInt64LE(number);
    writeSync(this.#descriptor, note, 0, note.length, position);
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
          createFile(this.#path, '', permissions);
        }
        pause(10);
      }
    }
  }
}
