import { readFileSync } from 'node:fs';
import { hasCode } from '../system/errors';
import { createFile, type Permissions, removeFiles } from '../system/file-system';
import type { Presence } from './presence';
import { elapsed, pause } from '../system/threads';

/** A turn's file holds this and a count, so that those who wait can tell one turn from the next. */
let thisThread: string | undefined;

const LONGEST_PAUSE_MS = 20;
/** Looking whether the holder is still alive is slow, so those who wait do it only once a turn has lasted this long. */
const LONG_TURN_MS = 50;

let taken = 0;

/** What a turn needs of its gate. */
interface Locks {
  isCurrent(): boolean;
  replaceIfStuck(): void;
}

/**
 * LMDB's locks are mutexes. A worker thread that is terminated never frees those that it holds, and whoever waits for one
 * cannot stop waiting. So once a worker has used a store, everybody first takes the turn: a file that only one can make
 * at a time. Those who wait for the turn can see that its holder is gone, and then go on to new mutexes.
 *
 * A holder is also an active reader of the gate, which LMDB drops when its thread or process is gone. If a turn lasts and
 * the gate has no such reader, the next in line deletes the file. Release 0.1.0 takes no turns.
 */
export class Turn {
  isTaken = false;
  readonly #path: string;
  readonly #permissions: Permissions;
  readonly #presence: Presence;
  readonly #locks: Locks;

  constructor(storePath: string, permissions: Permissions, presence: Presence, locks: Locks) {
    this.#path = `${storePath}-turn`;
    this.#permissions = permissions;
    this.#presence = presence;
    this.#locks = locks;
  }

  /** Waits for the turn, and gives false if the gate is replaced first. The thread must have arrived at the gate. */
  take(): boolean {
    let seen: { holder?: string | undefined; since: number } = { since: 0 };
    for (let tries = 1; !this.#tryToTake(); tries++) {
      const holder = this.#holder();
      if (holder === undefined || holder !== seen.holder) seen = { holder, since: elapsed() };
      else if (elapsed() - seen.since > LONG_TURN_MS) this.#takeAwayIfAbandonedBy(holder);
      if (!this.#locks.isCurrent()) return false;
      this.#presence.leave();
      pause(Math.min(tries / 10, LONGEST_PAUSE_MS));
      this.#presence.arrive();
    }
    // The mutexes of a gate that was replaced may be held for ever.
    return this.#locks.isCurrent();
  }

  giveUp(): void {
    if (!this.isTaken) return;
    this.isTaken = false;
    try {
      removeFiles(this.#path);
    } catch {
      // The write is over, and must not seem to have failed. Whoever wants the turn next finds it abandoned.
    }
  }

  #tryToTake(): boolean {
    try {
      this.isTaken = createFile(this.#path, `${(thisThread ??= crypto.randomUUID())} ${taken++}`, this.#permissions);
      return this.isTaken;
    } catch (error) {
      // On a full disk, or in a folder that is gone or that this user may not write, the mutexes have to do.
      if (hasCode(error, 'ENOSPC', 'EDQUOT', 'EFBIG', 'ENOENT', 'EACCES', 'EPERM', 'EROFS')) return true;
      throw error;
    }
  }

  /** A holder stays at the gate, so one who is not there has been killed, terminated or interrupted. */
  #takeAwayIfAbandonedBy(holder: string): void {
    if (!this.#presence.isAlone()) return;
    if (this.#holder() !== holder || !this.#locks.isCurrent()) return;
    this.#locks.replaceIfStuck();
    if (this.#holder() === holder) removeFiles(this.#path);
  }

  #holder(): string | undefined {
    try {
      return readFileSync(this.#path, 'latin1');
    } catch (error) {
      if (hasCode(error, 'ENOENT')) return undefined;
      // Another user has made the file, and has yet to open it to us or to write in it.
      if (hasCode(error, 'EACCES')) return '';
      throw error;
    }
  }
}
