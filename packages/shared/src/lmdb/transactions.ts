import type { Database } from './database';
import { Draft } from './draft';
import { fileError } from './errors';
import type { Gate } from './gate';
import { interruptible } from './interruption';
import type { Records } from './records';

/** A transaction that is under way. */
interface Level {
  records: Records;
  /** Whether a change within it was interrupted with only some of its records written. */
  isTorn: boolean;
}

/** The transactions on one file in this thread, one within another. */
export class Transactions {
  readonly #path: string;
  readonly #database: Database;
  #innermost: Level | undefined;

  constructor(path: string, database: Database) {
    this.#path = path;
    this.#database = database;
  }

  get areUnderWay(): boolean {
    return this.#innermost !== undefined;
  }

  /** Runs `body` on the transaction that is under way, or else on the latest commit. */
  read<R>(body: (records: Records) => R): R {
    return this.#innermost ? body(this.#innermost.records) : this.#database.read(body);
  }

  /** Runs `body` as one of LMDB's own transactions. Call it while holding the gate. */
  direct<R>(durable: boolean, body: (records: Records) => R): R {
    return this.#database.transaction(durable, (records) => this.#within(records, body));
  }

  /**
   * Runs `body` on a draft, and only then takes the gate, to commit. A worker that is terminated while it holds one of
   * lmdb's locks can never end, so it runs the user's code with nothing but the turn.
   */
  drafted<R>(durable: boolean, gate: Gate, body: () => R): R {
    const database = this.#database;
    const expected = gate.lock(() => database.transaction(false, () => database.nextCommit));
    const draft = new Draft(database);
    const result = database.read(() => this.#within(draft, body));
    const commit = () => {
      if (database.nextCommit === expected) return draft.applyTo(database);
      throw fileError('ERR_CONFLICT', this.#path, 'was written by a program that takes no turns, during a transaction');
    };
    gate.lock(() => database.transaction(durable, commit));
    return result;
  }

  /** Runs `body` as a transaction within the one that is under way. */
  inner<R>(body: () => R): R {
    const draft = new Draft(this.#innermost!.records);
    const result = this.#within(draft, body);
    this.join((records) => draft.applyTo(records));
    return result;
  }

  /** Runs `body` as part of the transaction that is under way. */
  join<R>(body: (records: Records) => R): R {
    const level = this.#innermost!;
    return interruptible(
      () => body(level.records),
      () => (level.isTorn = true),
    );
  }

  #within<R>(records: Records, body: (records: Records) => R): R {
    const outer = this.#innermost;
    const level = { records, isTorn: false };
    const leave = () => (this.#innermost = outer);
    const run = () => {
      this.#innermost = level;
      return body(records);
    };
    const result = interruptible(run, leave, leave);
    if (!level.isTorn) return result;
    throw fileError('ERR_STORE_FAILED', this.#path, 'had a write interrupted, so its transaction was taken back');
  }
}
