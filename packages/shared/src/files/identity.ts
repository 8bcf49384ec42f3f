import { type BigIntStats, closeSync, existsSync, fstatSync, openSync } from 'node:fs';
import { type Gate, gateOf } from '../addon';
import { hasCode } from '../system/errors';
import { isSameFile, lockOf, statsOf } from '../system/file-system';
import { elapsed, TRUST_MS } from '../system/threads';
import { agreedName, nameOfOpenFile, proposeName } from './names';

export function hasGate(path: string): boolean {
  return existsSync(lockOf(gateOf(path)));
}

/** Which files a connection opened, so that it can tell when they have been removed, moved or replaced. */
export class Identity {
  readonly file: BigIntStats;
  readonly #path: string;
  readonly #gate: Gate | undefined;
  readonly #lock: BigIntStats | undefined;
  /** Whether the file is read without locks because nobody had made any. */
  readonly #awaitsGate: boolean;
  /** While this is open, no other file can get the inode's number. */
  readonly #descriptor: number;
  #checkedAt = -Infinity;

  constructor(path: string, gate: Gate | undefined) {
    this.#path = path;
    this.#gate = gate;
    this.#descriptor = openSync(path, 'r');
    this.file = fstatSync(this.#descriptor, { bigint: true });
    this.#lock = statsOf(lockOf(path));
    this.#awaitsGate = !gate && !this.#lock;
  }

  /**
   * Whether the file and its locks are still those that a newcomer would open. The answer may be `TRUST_MS` old, but with
   * `looksAfresh`, a file that has lost or gained a name is noticed at once.
   */
  isCurrent(looksAfresh: boolean): boolean {
    const now = elapsed();
    if (now - this.#checkedAt < TRUST_MS && (!looksAfresh || fstatSync(this.#descriptor).nlink === 1)) return true;
    try {
      if (!this.#hasItsName() || !this.#hasItsLocks()) return false;
    } catch (error) {
      if (hasCode(error, 'ENOENT')) return false;
      // A program that gave up its privileges after opening the file may be unable to look.
      if (!hasCode(error, 'EACCES')) throw error;
    }
    this.#checkedAt = now;
    return true;
  }

  /** Gives the name that the file has at this moment, where the system tells. */
  close(): string | undefined {
    const name = nameOfOpenFile(this.#descriptor);
    closeSync(this.#descriptor);
    return name;
  }

  #hasItsName(): boolean {
    const path = this.#path;
    const stats = statsOf(path);
    // A file that is removed while `stat` is looking at it has no links.
    if (!isSameFile(stats, this.file) || stats!.nlink === 0n) return false;
    if (stats!.nlink === 1n) return true;
    return path === (agreedName(path) ?? (this.#gate ? proposeName(path) : path));
  }

  #hasItsLocks(): boolean {
    if (this.#gate) return this.#gate.isCurrent() && isSameFile(this.#lock, statsOf(lockOf(this.#path)));
    return !this.#awaitsGate || !hasGate(this.#path) || !existsSync(lockOf(this.#path));
  }
}
