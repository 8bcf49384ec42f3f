import { type BigIntStats, closeSync, existsSync, fstatSync, openSync } from 'node:fs';
import type { Gate } from '../addon';
import { hasCode } from '../system/errors';
import { gateOf, isSameFile, lockOf, statsOf } from '../system/file-system';
import { elapsed, TRUST_MS } from '../system/threads';
import { agreedName, nameOfOpenFile, proposeName } from './names';

/** Writes count as back to back if less than this lies between them, and less than one look at the file takes. */
const LONGEST_GAP_MS = 0.004;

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
  #wroteAt = -Infinity;
  #quickestLook = LONGEST_GAP_MS;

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
   * `looksAfresh`, a change to the file itself is noticed at once.
   */
  isCurrent(looksAfresh: boolean): boolean {
    const now = elapsed();
    try {
      if (now - this.#checkedAt < TRUST_MS) return !looksAfresh || this.#hasItsName();
      if (!this.#hasItsName() || !this.#hasItsLocks()) return false;
    } catch (error) {
      if (hasCode(error, 'ENOENT')) return false;
      // A program that gave up its privileges after opening the file may be unable to look.
      if (!hasCode(error, 'EACCES')) throw error;
    }
    this.#checkedAt = now;
    return true;
  }

  /**
   * Whether the last write has only just ended. Renaming or removing a file takes longer than looking at it, so this thread
   * has then done neither, and a loop of writes can do without the look, which is a fifth of its time.
   */
  get followsWrite(): boolean {
    return elapsed() - this.#wroteAt < this.#quickestLook;
  }

  noteWrite(): void {
    this.#wroteAt = elapsed();
  }

  /** Gives the name that the file has at this moment, where the system tells. */
  close(): string | undefined {
    const name = nameOfOpenFile(this.#descriptor);
    closeSync(this.#descriptor);
    return name;
  }

  #hasItsName(): boolean {
    const path = this.#path;
    const start = elapsed();
    const stats = statsOf(path);
    this.#quickestLook = Math.min(this.#quickestLook, elapsed() - start);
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
