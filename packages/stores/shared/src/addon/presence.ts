import { isMainThread } from 'node:worker_threads';
import type { Reader } from './load';
import { type Environment, newReader, rest } from './environment';

/** In LMDB's list of readers, one that is not resting ends in the number of its commit. */
const ACTIVE_READER = /\d$/gm;

/** How many files this thread has opened for locking. */
let openings = 0;
const present = new Set<Presence>();

/** Call it after opening a file whose write lock this thread may take. */
export function noteOpening(): void {
  openings++;
}

/**
 * Call it before taking a write lock. A terminated worker closes its files in the reverse order of their opening, and
 * stops for ever at one whose lock it holds. Its presence has to end before that, so it is kept in the latest opening.
 */
export function beforeLocking(): void {
  if (isMainThread) return;
  for (const presence of present) presence.moveToLatestOpening();
}

/** Shows others that this thread is at a gate. It is a reader of the gate, which LMDB drops when the thread is gone. */
export class Presence {
  readonly #gate: Environment;
  readonly #openAgain: () => Environment | undefined;
  #reader: Reader;
  /** A later opening of the gate, if the reader is in one. */
  #home: Environment | undefined;
  #openingsSeen = 0;

  constructor(gate: Environment, openAgain: () => Environment | undefined) {
    this.#gate = gate;
    this.#openAgain = openAgain;
    this.#reader = newReader(gate);
    rest(this.#reader);
  }

  arrive(): void {
    present.add(this);
    this.#reader.renew();
  }

  leave(): void {
    rest(this.#reader);
    present.delete(this);
  }

  /** Whether nobody else is at the gate. */
  isAlone(): boolean {
    this.#gate.readerCheck();
    return this.#gate.readerList().match(ACTIVE_READER)?.length === 1;
  }

  moveToLatestOpening(): void {
    const home = this.#openingsSeen < openings ? this.#openAgain() : undefined;
    if (!home) return;
    const reader = newReader(home);
    this.close();
    this.#reader = reader;
    this.#home = home;
    this.#openingsSeen = openings;
  }

  close(): void {
    this.#reader.abort();
    void this.#home?.close();
  }
}
